package org.modecomb.bridge.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportInput;

/** Seeded models, and a view of any model that tests can compare. */
public final class TestModels {
  private TestModels() {}

  /** Returns a model that has modal and static values, preloads and norms. */
  public static ModalModel random(int modeCount, int responseCount, long seed) {
    Random random = new Random(seed);
    double[][] participation =
        IntStream.range(0, modeCount)
            .mapToObj(j -> random.doubles(3, -1, 1).toArray())
            .toArray(double[][]::new);
    ModeSet modes =
        ModeSet.of(random.doubles(modeCount, 1, 100).sorted().toArray(), participation, 386.09)
            .withDamping(random.doubles(modeCount, 0, 0.1).toArray())
            .withMass(modeCount, 2.0 * modeCount, 0)
            .withTotalMass(modeCount + 1, 2.0 * modeCount + 1, 1)
            .withRotation(Axis.Y, new Random(seed + 1).doubles(modeCount).toArray(), modeCount)
            .withVertical(Axis.Y);
    List<ResponseInfo> responses = new ArrayList<>();
    double[][] values = new double[modeCount + 4][responseCount];
    for (int i = 0; i < responseCount; i++) {
      responses.add(
          ResponseInfo.of("σ/𝑥/" + i, ResponseKind.values()[i % 5])
              .withLabel(i % 3 == 0 ? "Mz at end " + i : ""));
      double[] modal = random.doubles(modeCount + 3).toArray();
      for (int j = 0; j < modal.length; j++) {
        values[j][i] = modal[j];
      }
      values[modeCount + 3][i] = i % 3 == 0 ? random.nextGaussian() : Double.NaN;
    }
    ArrayModel.Builder builder = ArrayModel.builder(modes, responses);
    for (int j = 0; j < modeCount; j++) {
      builder.mode(j, values[j]);
    }
    return builder
        .statics(values[modeCount], values[modeCount + 1], values[modeCount + 2])
        .preloads(values[modeCount + 3])
        .norm(
            new ResponseNorm(
                "wide",
                ResponseKind.STRESS,
                new int[] {responseCount - 1, 0},
                new double[][] {{1, -2}}))
        .norm(
            new ResponseNorm(
                "tall", ResponseKind.FORCE, new int[] {0}, new double[][] {{3}, {4}, {5}}))
        .build();
  }

  /** Returns a model with all that the first release's archives lacked. */
  public static ModalModel building(long seed) {
    Random random = new Random(seed);
    ModeSet modes = random(2, 1, seed).modes();
    List<ResponseInfo> responses = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Place place = Place.of(Place.Type.values()[i % Place.Type.values().length], i - 2);
      responses.add(
          ResponseInfo.of("r/" + i, Quantity.values()[i % Quantity.values().length])
              .at(i % 4 == 3 ? place : place.along(Axis.values()[i % 4]).at(i % 5 * 0.25)));
    }
    double[] partlyKnown = random.doubles(30).toArray();
    partlyKnown[4] = Double.NaN;
    return ArrayModel.builder(modes, responses)
        .mode(0, random.doubles(30).toArray())
        .mode(1, random.doubles(30).toArray())
        .staticCase(new StaticCase(StaticCase.Type.GRAVITY_PATTERN, 7), partlyKnown)
        .staticCase(
            new StaticCase(StaticCase.Type.SUPPORT_MOVEMENT, 0), random.doubles(30).toArray())
        .supportInputs(
            List.of(
                SupportInput.of(Set.of(0, 1), Axis.X, random.doubles(2).toArray()),
                SupportInput.of(Set.of(2), Axis.Z, random.doubles(2).toArray())))
        .levels(
            List.of(
                Level.of(1, 3, 3, 50).withPlanDimension(Axis.Z, 12).withGravityLoad(900),
                Level.of(2, Double.NaN, Double.NaN, 40)))
        .geometry(
            Geometry.of(
                IntStream.range(0, 4).mapToObj(i -> new Geometry.Node(i, i, 0.5 * i, -i)).toList(),
                List.of(
                    new Geometry.Element(5, Geometry.Shape.LINE, List.of(0, 2), List.of(1)),
                    new Geometry.Element(3, Geometry.Shape.TRIANGLE, List.of(3, 1, 2))),
                Set.of(0, 1, 2)))
        .build();
  }

  /** Returns all that a model says beyond {@link #contents}. */
  public static List<Object> details(ModalModel model) {
    List<Object> facts = new ArrayList<>(model.staticCases());
    ModeSet modes = model.modes();
    for (Axis axis : Axis.values()) {
      facts.add(List.of(modes.totalMass(axis), modes.rotationalInertia(axis)));
      IntStream.range(0, modes.count())
          .forEach(j -> facts.add(modes.rotationalParticipation(j, axis)));
      model.levels().forEach(level -> facts.add(level.planDimension(axis)));
    }
    for (int i = 0; i < model.responseCount(); i++) {
      facts.add(model.response(i));
      for (int load = 0; load < model.staticCases().size(); load++) {
        double[] value = new double[1];
        model.readCase(load, i, 1, value);
        facts.add(value[0]);
      }
    }
    for (Level level : model.levels()) {
      facts.add(
          List.of(
              level.number(),
              level.elevation(),
              level.height(),
              level.mass(),
              level.gravityLoad()));
    }
    for (SupportInput input : model.supportInputs()) {
      facts.add(List.of(input.nodes(), input.axis()));
      IntStream.range(0, modes.count()).forEach(j -> facts.add(input.participation(j)));
    }
    model.geometry().ifPresent(g -> facts.add(List.of(g.nodes(), g.elements(), g.supports())));
    return facts;
  }

  /** Returns a model's modes and values, reading its responses in blocks of a size. */
  public static List<String> contents(ModalModel model, int block) {
    ModeSet modes = model.modes();
    List<String> lines =
        new ArrayList<>(
            List.of(
                modes.gravity()
                    + " "
                    + modes.vertical()
                    + Stream.of(Axis.values()).map(modes::mass).toList()));
    for (int j = 0; j < modes.count(); j++) {
      lines.add(
          modes.omega(j)
              + " "
              + modes.damping(j)
              + modes.participation(j, Axis.X)
              + " "
              + modes.participation(j, Axis.Y)
              + " "
              + modes.participation(j, Axis.Z));
    }
    for (int first = 0; first < model.responseCount(); first += block) {
      int count = Math.min(block, model.responseCount() - first);
      double[] modal = new double[count * modes.count()];
      double[] statics = new double[count * 3];
      model.readModal(first, count, modal);
      if (model.hasStatic()) {
        model.readStatic(first, count, statics);
      }
      for (int i = 0; i < count; i++) {
        int r = first + i;
        lines.add(
            model.name(r)
                + " "
                + model.kind(r)
                + " "
                + model.label(r)
                + model.preload(r)
                + column(modal, i, count)
                + column(statics, i, count));
      }
    }
    model
        .norms()
        .forEach(
            norm ->
                lines.add(
                    norm.name()
                        + norm.kind()
                        + Arrays.toString(norm.responses())
                        + Arrays.deepToString(norm.rows())));
    return lines;
  }

  /** Returns a named response's value in each mode. */
  public static double[] modal(ModalModel model, String name) {
    double[] values = new double[model.modes().count()];
    model.readModal(index(model, name), 1, values);
    return values;
  }

  public static double[] statics(ModalModel model, String name) {
    double[] values = new double[3];
    model.readStatic(index(model, name), 1, values);
    return values;
  }

  public static List<String> names(ModalModel model) {
    return IntStream.range(0, model.responseCount()).mapToObj(model::name).toList();
  }

  private static int index(ModalModel model, String name) {
    assertThat(names(model)).contains(name);
    return names(model).indexOf(name);
  }

  private static List<Double> column(double[] block, int i, int count) {
    return IntStream.range(0, block.length / count).mapToObj(j -> block[j * count + i]).toList();
  }
}
