package org.modecomb.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.assessment.internal.PlanRotation;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/**
 * A model whose axes of excitation are turned. Its responses are the same, so any rule can estimate
 * them under components that arrive at an angle.
 */
final class RotatedModel implements ModalModel {
  private final ModalModel model;
  private final double[][] cosines = new double[3][3];
  private final ModeSet modes;

  private RotatedModel(ModalModel model, PlanRotation turn) {
    this.model = model;
    for (Axis turned : Axis.values()) {
      Arrays.setAll(cosines[turned.ordinal()], own -> turn.cosine(turned, Axis.values()[own]));
    }
    modes = turned(model.modes(), turn);
  }

  static ModalModel of(ModalModel model, PlanRotation turn) {
    return turn.degrees() == 0 ? model : new RotatedModel(model, turn);
  }

  private static ModeSet turned(ModeSet own, PlanRotation turn) {
    int n = own.count();
    double[][] participation = new double[n][];
    Arrays.setAll(
        participation, j -> eachAxis(axis -> turn.along(axis, k -> own.participation(j, k))));
    ModeSet modes =
        ModeSet.of(
                IntStream.range(0, n).mapToDouble(own::omega).toArray(),
                participation,
                own.gravity())
            .withVertical(own.vertical());
    if (own.damping(0).isPresent()) {
      modes =
          modes.withDamping(
              IntStream.range(0, n).mapToDouble(j -> own.damping(j).orElseThrow()).toArray());
    }
    if (own.mass(Axis.X).isPresent()) {
      double[] mass =
          eachAxis(axis -> turn.along(axis, k -> turn.cosine(axis, k) * own.mass(k).orElseThrow()));
      modes = modes.withMass(mass[0], mass[1], mass[2]);
    }
    return modes;
  }

  private static double[] eachAxis(ToDoubleFunction<Axis> value) {
    return Arrays.stream(Axis.values()).mapToDouble(value).toArray();
  }

  @Override
  public ModeSet modes() {
    return modes;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    double[] own = new double[3 * count];
    model.readStatic(first, count, own);
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < count; i++) {
        into[k * count + i] =
            cosines[k][0] * own[i]
                + cosines[k][1] * own[count + i]
                + cosines[k][2] * own[2 * count + i];
      }
    }
  }

  @Override
  public boolean hasStatic() {
    return model.hasStatic();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    model.readModal(first, count, into);
  }

  @Override
  public List<ResponseNorm> norms() {
    return model.norms();
  }

  @Override
  public ResponseKind kind(int response) {
    return model.kind(response);
  }

  @Override
  public String name(int response) {
    return model.name(response);
  }

  @Override
  public int responseCount() {
    return model.responseCount();
  }
}
