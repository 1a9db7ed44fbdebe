package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.Parallel;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;

/** The exact peaks of a model's responses under one ground motion, found block by block. */
public final class ExactPeaks {
  /** A block's weights should stay in the second-level cache. */
  private static final int BLOCK_VALUES = 1 << 14;

  /** Roughly the multiplications that one response takes in one mode, under a usual record. */
  private static final long WORK_OF_WEIGHT = 1500;

  private final Outputs outputs;
  private final ModeSet modes;
  private final AppliedMotion motion;
  private final ModalHistories histories;
  private final int deepest;
  private final int threads;
  private final Map<Double, PeaksAtAngle> byAngle = new HashMap<>();

  /** For each mode and axis, Γ / ω². */
  private final double[][] staticShares;

  /** For each order and then each response, its peak; and the angle of its largest one. */
  private record PeaksAtAngle(double[][] peaks, double[] angles) {}

  /**
   * Runs the modes under the motion. Peaks are found when they are first asked for.
   *
   * @param deepest the highest order of peak that will be asked for
   */
  public ExactPeaks(
      Outputs outputs,
      ModeSet modes,
      List<Mode> damped,
      AppliedMotion motion,
      int deepest,
      int threads) {
    this.outputs = outputs;
    this.modes = modes;
    this.motion = motion;
    this.deepest = deepest;
    this.threads = threads;
    histories = motion.histories(damped);
    staticShares = new double[modes.count()][3];
    for (int j = 0; j < modes.count(); j++) {
      for (Axis axis : Axis.values()) {
        staticShares[j][axis.ordinal()] =
            modes.participation(j, axis) / (modes.omega(j) * modes.omega(j));
      }
    }
  }

  /** Says how much searching is coming, so that a long run starts on the fastest loops. */
  public static void expect(int motions, int responses, int modes) {
    TimeLoops.expect(WORK_OF_WEIGHT * motions * responses * modes);
  }

  /** Returns whether a mode was still vibrating when its history was cut short. */
  public boolean cutShort() {
    return histories.cutShort();
  }

  /** Returns the peaks of one order at an angle, or for NaN at each response's critical angle. */
  public double[] at(double angle, int order) {
    return found(angle).peaks()[order - 1];
  }

  /** Returns the angle of incidence, in degrees, at which each response has its largest peak. */
  public double[] criticalAngles() {
    return found(Double.NaN).angles();
  }

  private PeaksAtAngle found(double angle) {
    return byAngle.computeIfAbsent(angle, this::search);
  }

  private PeaksAtAngle search(double angle) {
    boolean critical = Double.isNaN(angle);
    List<double[][]> directions = critical ? motion.atAllAngles() : motion.at(angle);
    Map<Boolean, ExcitedStructure> structures = new ConcurrentHashMap<>();
    Function<Boolean, ExcitedStructure> structure =
        kind ->
            structures.computeIfAbsent(
                kind,
                acceleration -> new ExcitedStructure(histories, modes, directions, acceleration));
    PeaksAtAngle found =
        new PeaksAtAngle(
            new double[deepest][outputs.count()], new double[critical ? outputs.count() : 0]);
    int size = Math.max(64, BLOCK_VALUES / (modes.count() + 3) / 32 * 32);
    Parallel.forEach(
        (outputs.count() + size - 1) / size,
        threads,
        () -> {
          ResponseBlock block = new ResponseBlock(outputs, outputs.responses().hasStatic());
          return b ->
              searchBlock(
                  block, b * size, Math.min(size, outputs.count() - b * size), structure, found);
        });
    return found;
  }

  private void searchBlock(
      ResponseBlock block,
      int first,
      int count,
      Function<Boolean, ExcitedStructure> structures,
      PeaksAtAngle found) {
    block.read(first, count);
    for (boolean acceleration : new boolean[] {false, true}) {
      int[] members = ofKind(acceleration, first, count);
      if (members.length > 0) {
        List<ResponseWeights> responses = new ArrayList<>();
        for (int output : members) {
          responses.add(response(block, output - first));
        }
        if (found.angles().length > 0) {
          searchAllAngles(structures.apply(acceleration), responses, members, found);
        } else {
          store(structures.apply(acceleration).peaks(responses, deepest), members, found);
        }
      }
    }
  }

  /** Returns those of a run of outputs that are accelerations, or else those that are not. */
  private int[] ofKind(boolean acceleration, int first, int count) {
    int[] members = new int[count];
    int found = 0;
    for (int output = first; output < first + count; output++) {
      if ((outputs.kind(output) == ResponseKind.ACCELERATION) == acceleration) {
        members[found++] = output;
      }
    }
    return Arrays.copyOf(members, found);
  }

  /** Lesser peaks are those of the history at the angle that makes the largest one critical. */
  private void searchAllAngles(
      ExcitedStructure structure,
      List<ResponseWeights> responses,
      int[] members,
      PeaksAtAngle found) {
    // Norms come last, and are not linear in the cosine and sine of the angle.
    int linear = (int) Arrays.stream(members).filter(i -> i < outputs.linearCount()).count();
    List<OrderedPeaks> largest = structure.peaks(responses.subList(0, linear), 1);
    List<ResponseWeights> aimed =
        IntStream.range(0, linear)
            .mapToObj(m -> responses.get(m).at(largest.get(m).angle()))
            .toList();
    store(deepest > 1 ? structure.peaks(aimed, deepest) : largest, members, found);
    for (int m = 0; m < members.length; m++) {
      found.angles()[members[m]] =
          m < linear && largest.get(m).peak(1) > 0 ? largest.get(m).angle() : Double.NaN;
    }
  }

  private void store(List<OrderedPeaks> peaks, int[] members, PeaksAtAngle found) {
    for (int m = 0; m < members.length; m++) {
      for (int order = 1; order <= deepest; order++) {
        found.peaks()[order - 1][members[m]] =
            m < peaks.size() ? peaks.get(m).peak(order) : Double.NaN;
      }
    }
  }

  private ResponseWeights response(ResponseBlock block, int output) {
    double[][] rows = new double[block.start(output + 1) - block.start(output)][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = weights(block, block.start(output) + row);
    }
    return ResponseWeights.of(rows);
  }

  /** Returns r for each mode, then the static response of the modes left out, all for a in g. */
  private double[] weights(ResponseBlock block, int column) {
    int n = modes.count();
    double[] weights = new double[n + 3];
    for (int j = 0; j < n; j++) {
      weights[j] = modes.gravity() * block.at(j, column);
    }
    if (outputs.responses().hasStatic()) {
      for (int k = 0; k < 3; k++) {
        double residual = modes.gravity() * block.at(n + k, column);
        for (int j = 0; j < n; j++) {
          residual -= weights[j] * staticShares[j][k];
        }
        weights[n + k] = residual;
      }
    }
    return weights;
  }
}
