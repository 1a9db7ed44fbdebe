package org.modecomb.bridge.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** Seeded models, and a view of any model that tests can compare. */
public final class TestModels {
  private TestModels() {}

  /** Returns a model that uses every feature of the SPI. */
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

  /** Returns all that a model says, reading its responses in blocks of a size. */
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
