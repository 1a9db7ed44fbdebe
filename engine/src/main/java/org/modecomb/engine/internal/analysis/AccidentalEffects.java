package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.files.DotProduct;
import org.modecomb.spi.Component;
import org.modecomb.spi.ResponseKind;

/** What accidental torsion adds to each output, under one modal rule's base shears. */
public final class AccidentalEffects {
  private final LevelTorques torques;
  private final Map<Component, Shear> shears;
  private final Map<Component, ResultColumn> perUnitShear;

  /**
   * The base shear along one direction.
   *
   * @param design what the combined peaks' torques follow from
   * @param own under the direction's own spectrum. It is less only where a rule such as CQC3 can
   *     turn the major spectrum onto this direction
   */
  private record Shear(double design, double own) {
    static final Shear NONE = new Shear(0, 0);
  }

  private AccidentalEffects(LevelTorques torques, Map<Component, Shear> shears, Outputs outputs) {
    this.torques = torques;
    this.shears = shears;
    this.perUnitShear = torques.responses(outputs);
  }

  /**
   * Finds the base shears by a rule, and their effects.
   *
   * @param onMajor whether both axes take the major spectrum, as in {@link BaseShearScaling}
   */
  static AccidentalEffects of(
      LevelTorques torques, PreparedModalRule rule, boolean onMajor, Outputs outputs) {
    boolean accelerationsOnly =
        Arrays.stream(ResponseKind.values())
            .noneMatch(kind -> kind != ResponseKind.ACCELERATION && rule.appliesTo(kind));
    Map<Component, Shear> shears = new EnumMap<>(Component.class);
    for (Component direction : torques.directions()) {
      shears.put(
          direction,
          accelerationsOnly
              ? Shear.NONE
              : new Shear(
                  BaseShearScaling.shear(rule, direction, onMajor, "--accidental"),
                  BaseShearScaling.shearUnder(direction, rule, direction, "--accidental")));
    }
    return new AccidentalEffects(torques, shears, outputs);
  }

  /** Returns the effects of the same torques on other outputs. */
  AccidentalEffects on(Outputs others) {
    return new AccidentalEffects(torques, shears, others);
  }

  /**
   * Returns an output's signed response to the torques that go with one direction's own peak, or 0
   * where there are none.
   */
  public double ofOwnPeak(Component direction, int output) {
    return shears.getOrDefault(direction, Shear.NONE).own() * perUnitShear(direction, output);
  }

  private double signed(Component direction, int output) {
    return shears.getOrDefault(direction, Shear.NONE).design() * perUnitShear(direction, output);
  }

  private double perUnitShear(Component direction, int output) {
    ResultColumn column = perUnitShear.get(direction);
    return column == null ? 0 : column.get(output);
  }

  /** Returns what is added to an output's peak. */
  double combined(int output) {
    double first = signed(Component.FIRST, output);
    double second = signed(Component.SECOND, output);
    return takesLarger() ? Math.max(Math.abs(first), Math.abs(second)) : Math.hypot(first, second);
  }

  /** Returns the outputs' values under the torques that add the most to Σ normalₐ · outputₐ. */
  public double[] point(int[] outputs, double[] normal) {
    double[] first = Arrays.stream(outputs).mapToDouble(i -> signed(Component.FIRST, i)).toArray();
    double[] second =
        Arrays.stream(outputs).mapToDouble(i -> signed(Component.SECOND, i)).toArray();
    double a = DotProduct.of(normal, first);
    double b = DotProduct.of(normal, second);
    if (takesLarger() && Math.abs(a) >= Math.abs(b)) {
      b = 0;
    } else if (takesLarger()) {
      a = 0;
    }
    double size = Math.hypot(a, b);
    double[] point = new double[outputs.length];
    for (int i = 0; i < point.length && size > 0; i++) {
      point[i] = (a * first[i] + b * second[i]) / size;
    }
    return point;
  }

  private boolean takesLarger() {
    return torques.torsion().directions() == AccidentalTorsion.Directions.LARGER;
  }
}
