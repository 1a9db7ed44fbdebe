package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/**
 * The torques of accidental torsion on a model's levels, for a base shear of 1 along each
 * horizontal direction. They are the same under every rule, which only supplies the shear.
 */
final class LevelTorques {
  private static final int BLOCK = 4096;
  private static final String ARCHIVE_REMEDY =
      "If it is an archive, save it again by 'modecomb modes JOB --save', with this job";

  private final AccidentalTorsion torsion;
  private final Loading loading;
  private final int[] cases;
  private final Map<Component, double[]> torques = new EnumMap<>(Component.class);

  LevelTorques(AccidentalTorsion torsion, List<Level> levels, Loading loading, Notes notes) {
    this.torsion = torsion;
    this.loading = loading;
    if (levels.isEmpty()) {
      throw new InputException(
          "--accidental puts a torque on each level of a building, but this model has no levels."
              + " Storey models have them, and OpenSees models with rigid diaphragms or --levels. "
              + ARCHIVE_REMEDY);
    }
    double[] shares = sharesOfShear(levels);
    for (Component direction : loading.excited()) {
      if (direction != Component.VERTICAL) {
        Axis across =
            loading.axis(direction == Component.FIRST ? Component.SECOND : Component.FIRST);
        torques.put(
            direction,
            IntStream.range(0, shares.length)
                .mapToDouble(i -> torsion.eccentricity() * width(levels.get(i), across) * shares[i])
                .toArray());
      }
    }
    if (torques.isEmpty()) {
      throw new InputException(
          "--accidental needs horizontal ground motion: add it to --directions");
    }
    cases = levels.stream().mapToInt(this::caseOf).toArray();
    notes.assume(
        ("accidental torsion is a static torque of %s × the plan dimension × each level's share of the base shear,"
                + " which goes by mass × height%s. It is added to each peak, %s. Accelerations, norms,"
                + " each direction's own peak and the shares of the modes do not hold it")
            .formatted(
                Digits.brief(torsion.eccentricity()),
                torsion.exponent() == 1 ? "" : " to the power " + Digits.brief(torsion.exponent()),
                torsion.directions() == AccidentalTorsion.Directions.SRSS
                    ? "by SRSS of the directions"
                    : "from the direction that gives more"));
  }

  AccidentalTorsion torsion() {
    return torsion;
  }

  Set<Component> directions() {
    return torques.keySet();
  }

  /** Returns mᵢ zᵢᵏ / Σ mⱼ zⱼᵏ. */
  private double[] sharesOfShear(List<Level> levels) {
    double base =
        levels.stream()
            .mapToDouble(level -> level.elevation() - level.height())
            .min()
            .orElseThrow();
    double[] weights =
        levels.stream()
            .mapToDouble(
                level -> level.mass() * Math.pow(level.elevation() - base, torsion.exponent()))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    if (!(sum > 0)) {
      throw new InputException(
          "--accidental shares the base shear among the levels by their mass and height,"
              + " but they have none: check --levels, and the masses and elevations of the nodes");
    }
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double width(Level level, Axis across) {
    return level
        .planDimension(across)
        .orElseThrow(
            () ->
                new InputException(
                    ("--accidental needs the plan dimension of level %d along %s, which the model does not give."
                            + " A storey model needs 'ktheta', 'lx' and 'ly' on every storey. An OpenSees model must be"
                            + " in three dimensions, with nodes at the edges of each floor")
                        .formatted(level.number(), across)));
  }

  private int caseOf(Level level) {
    int index =
        loading
            .responses()
            .staticCases()
            .indexOf(new StaticCase(StaticCase.Type.LEVEL_TORQUE, level.number()));
    if (index < 0) {
      throw new InputException(
          "--accidental needs the response to a torque on each level, which this model does not hold. "
              + ARCHIVE_REMEDY
              + ". From Java, open it with Analysis.request");
    }
    return index;
  }

  /** Returns each output's signed response to the torques of each direction. */
  Map<Component, ResultColumn> responses(Outputs outputs) {
    Map<Component, ResultColumn> columns = new EnumMap<>(Component.class);
    directions().forEach(direction -> columns.put(direction, new ResultColumn(outputs.count())));
    for (int first = 0; first < outputs.linearCount(); ) {
      int count = 1;
      while (count < BLOCK
          && first + count < outputs.linearCount()
          && outputs.response(first + count) == outputs.response(first) + count) {
        count++;
      }
      addRun(outputs, first, count, columns);
      first += count;
    }
    return columns;
  }

  /** Adds up the levels' cases for outputs that are consecutive responses of the model. */
  private void addRun(Outputs outputs, int first, int count, Map<Component, ResultColumn> columns) {
    double[] unit = new double[count];
    for (int level = 0; level < cases.length; level++) {
      CancelledException.check();
      outputs.responses().readCase(cases[level], outputs.response(first), count, unit);
      for (int i = 0; i < count; i++) {
        if (outputs.kind(first + i) == ResponseKind.ACCELERATION) {
          unit[i] = 0;
        } else if (!Double.isFinite(unit[i])) {
          throw new InputException(
              "--accidental: the model does not give '%s' under a torque: leave it out with --select"
                  .formatted(outputs.name(first + i)));
        }
      }
      for (Map.Entry<Component, ResultColumn> column : columns.entrySet()) {
        double torque = Objects.requireNonNull(torques.get(column.getKey()))[level];
        for (int i = 0; i < count; i++) {
          column.getValue().set(first + i, column.getValue().get(first + i) + torque * unit[i]);
        }
      }
    }
  }
}
