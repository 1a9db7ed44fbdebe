package org.modecomb.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The model is a mass of 4 on springs of 400 along x and y, and 3,600 along z. Its natural shapes
 * are 0.5 along one axis each, so Γ = 2 and ω = 10, 10 and 30. Its responses are ux, uy and uz.
 */
class ModelFinisherTest {
  private static final double[] NATURAL = {0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5};
  private static final List<ResponseInfo> MOTIONS =
      Arrays.stream(Axis.values()).map(k -> ResponseInfo.of("u" + k, Quantity.LENGTH)).toList();

  private final NoteLog notes = new NoteLog();
  private final ModelRequest request = ModelRequest.of(Path.of("mass"), notes);

  /** Returns the shapes as a solver might: the first two turned about z, with noise along z. */
  private static double[][] shapes(double angle, double noise) {
    double cos = 0.5 * Math.cos(angle);
    double sin = 0.5 * Math.sin(angle);
    return new double[][] {{cos, sin, noise}, {-sin, cos, -noise}, {0, 0, 0.5}};
  }

  private static ModeSet modes(double[][] shapes, double... omega) {
    double[][] factors =
        Arrays.stream(shapes)
            .map(shape -> Arrays.stream(shape).map(u -> 4 * u).toArray())
            .toArray(double[][]::new);
    return ModeSet.of(omega, factors, 9.81).withMass(4, 4, 4);
  }

  private static ArrayModel.Builder model(ModeSet modes, double[][] shapes) {
    ArrayModel.Builder builder = ArrayModel.builder(modes, MOTIONS);
    IntStream.range(0, shapes.length).forEach(j -> builder.mode(j, shapes[j]));
    return builder;
  }

  private static double[] responses(ModalModel model) {
    double[] block = new double[3 * model.modes().count()];
    model.readModal(0, 3, block);
    return block;
  }

  private static double[] sizes(ModalModel model) {
    return Arrays.stream(responses(model)).map(Math::abs).toArray();
  }

  @Test
  void anyTurnOfRepeatedShapesGivesTheNaturalOnes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double[][] shapes = shapes(7 * random.nextDouble(), 0);
      double[] alongY = Arrays.stream(shapes).mapToDouble(shape -> shape[1]).toArray();
      ModeSet modes =
          modes(shapes, 10, 10 + 9e-6 * random.nextDouble(), 30).withRotation(Axis.Z, alongY, 1);
      ModalModel read =
          model(modes, shapes)
              .supportInputs(List.of(SupportInput.of(Set.of(1), Axis.Y, alongY)))
              .build();
      ModalModel model = ModelFinisher.finish(request, asked -> read);

      assertThat(responses(model)).containsExactly(NATURAL, within(1e-14));
      double[] turned = responses(model);
      for (int j = 0; j < 3; j++) {
        for (Axis axis : Axis.values()) {
          assertThat(model.modes().participation(j, axis))
              .isCloseTo(4 * turned[3 * j + axis.ordinal()], within(1e-14));
        }
        assertThat(model.modes().rotationalParticipation(j, Axis.Z)).hasValue(turned[3 * j + 1]);
        assertThat(model.supportInputs().get(0).participation(j)).isEqualTo(turned[3 * j + 1]);
      }
      assertThat(responses(ModelFinisher.finish(request, asked -> model))).isEqualTo(turned);
    }
    assertThat(notes.assumptions()).singleElement().asString().contains("turned", "modes 1, 2");
  }

  @Test
  void noiseAlongAnAxisDoesNotChooseTheShapes() {
    // The pair sways along y and z, and seems to take part a little along x.
    double[][] shapes =
        Arrays.stream(shapes(0.7, 1e-6))
            .map(shape -> new double[] {shape[2], shape[0], shape[1]})
            .toArray(double[][]::new);
    ModalModel model =
        ModelFinisher.finish(request, asked -> model(modes(shapes, 10, 10, 30), shapes).build());
    assertThat(sizes(model))
        .containsExactly(new double[] {0, 0.5, 0, 0, 0, 0.5, 0.5, 0, 0}, within(2e-6));
  }

  @Test
  void alignsBeforeItCutsAndSaysWhereAPairIsParted() {
    double[][] solved = shapes(1, 0);
    double[][] shapes = {solved[2], solved[0], solved[1]};
    ModalModel model =
        ModelFinisher.finish(
            request.withModes(1), asked -> model(modes(shapes, 30, 10, 10), shapes).build());
    assertThat(sizes(model)).containsExactly(new double[] {0.5, 0, 0}, within(1e-14));
    assertThat(model.sourceWarnings()).isEqualTo(notes.warnings());
    assertThat(notes.warnings()).singleElement().asString().contains("0.6283 s", "--modes 2");
  }

  @Test
  void leavesDistinctOrDifferentlyDampedModesAlone() {
    double[][] shapes = shapes(1, 0);
    for (ModeSet modes :
        List.of(
            modes(shapes, 10, 10.001, 30),
            modes(shapes, 10, 10, 30).withDamping(new double[] {0.02, 0.05, 0.05}))) {
      ModalModel read = model(modes, shapes).build();
      assertThat(ModelFinisher.finish(request, asked -> read)).isSameAs(read);
    }
  }

  @Test
  void takesATokenMassAsNone() {
    double[][] shapes = shapes(0, 0);
    ModeSet modes = modes(shapes, 10, 20, 30).withMass(4, 4, 3e-9);
    ModalModel model = ModelFinisher.finish(request, asked -> model(modes, shapes).build());
    assertThat(model.modes().mass(Axis.Z)).hasValue(0);
    assertThat(notes.assumptions()).containsExactly("the mass along z, 3E-9, is taken as none");
  }

  @Test
  void changesTheVerticalAxisUnlessLevelsRestOnIt() {
    double[][] shapes = shapes(0, 0);
    ArrayModel.Builder builder = model(modes(shapes, 10, 20, 30), shapes);
    ModelRequest yUp = request.withVertical(Axis.Y);
    assertThat(ModelFinisher.finish(yUp, asked -> builder.build()).modes().vertical())
        .isEqualTo(Axis.Y);
    builder.levels(List.of(Level.of(1, 3, 3, 4)));
    assertThatThrownBy(() -> ModelFinisher.finish(yUp, asked -> builder.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("formed with z vertical");
  }

  @Test
  void anInterruptIsTheCauseOfWhatThenFails() {
    assertThatThrownBy(
            () ->
                ModelFinisher.finish(
                    request,
                    asked -> {
                      Thread.currentThread().interrupt();
                      throw new FailureException("the pipe is closed");
                    }))
        .isInstanceOf(CancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** A method that is not passed on would silently give its default. */
  @Test
  void theFinishedModelPassesOnAllThatAModelCanSay() throws NoSuchMethodException {
    for (Method method : ModalModel.class.getMethods()) {
      Method own = FinishedModel.class.getMethod(method.getName(), method.getParameterTypes());
      assertThat(own.getDeclaringClass()).as(method.getName()).isEqualTo(FinishedModel.class);
    }
  }

  /** Each mode holds 1/44 of the mass, so 40 reach 90 %. The 41st repeats the 40th. */
  @Test
  void searchesUntilTheModesHoldEnoughMass() {
    List<Integer> tries = new ArrayList<>();
    int count =
        ModeSelection.search(
            request,
            100,
            wanted -> {
              tries.add(wanted);
              double[][] factors = new double[wanted][];
              Arrays.fill(factors, new double[] {1, 0, 0});
              double[] omega =
                  IntStream.rangeClosed(1, wanted).mapToDouble(j -> j == 41 ? 40 : j).toArray();
              return ModeSet.of(omega, factors, 9.81).withMass(44, 1e-9, 44);
            });
    assertThat(count).isEqualTo(41);
    assertThat(tries).containsExactly(15, 39, 103);
  }

  @Test
  void anArrayModelNamesWhatIsWrongWithItsArrays() {
    ArrayModel.Builder builder = ArrayModel.builder(modes(shapes(0, 0), 1, 2, 3), MOTIONS);
    assertThatThrownBy(() -> builder.mode(0, new double[2]))
        .hasMessage("mode 1 has 2 values for 3 responses");
    assertThatThrownBy(() -> builder.mode(1, new double[] {0, Double.NaN, 0}))
        .hasMessage("mode 2 gives NaN for uy");
    assertThatThrownBy(builder::build).hasMessageContaining("mode 1 were not given");
  }
}
