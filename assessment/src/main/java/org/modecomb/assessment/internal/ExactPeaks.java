package org.modecomb.assessment.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.assessment.internal.history.Drive;
import org.modecomb.assessment.internal.history.ModalHistories;
import org.modecomb.assessment.internal.history.OrderedPeaks;
import org.modecomb.assessment.internal.history.Signal;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.Parallel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;

/** The exact peaks of a model's responses under one ground motion, found block by block. */
final class ExactPeaks {
  /** A block's weights should stay in the second-level cache. */
  private static final int BLOCK_VALUES = 1 << 14;

  private final Outputs outputs;
  private final ModeSet modes;
  private final Excitation excitation;
  private final ModalHistories histories;
  private final int deepest;
  private final int threads;
  private final Map<Double, Found> byAngle = new HashMap<>();

  /** For each mode and axis, Γ / ω². */
  private final double[][] staticShares;

  /** For each order and then each response, its peak; and the angle of its largest one. */
  private record Found(double[][] peaks, double[] angles) {}

  /**
   * @param deepest the highest order of peak that will be asked for
   */
  ExactPeaks(
      Outputs outputs,
      ModeSet modes,
      List<Mode> damped,
      Excitation excitation,
      int deepest,
      int threads) {
    this.outputs = outputs;
    this.modes = modes;
    this.excitation = excitation;
    this.deepest = deepest;
    this.threads = threads;
    histories = excitation.histories(damped);
    staticShares = new double[modes.count()][3];
    for (int j = 0; j < modes.count(); j++) {
      for (Axis axis : Axis.values()) {
        staticShares[j][axis.ordinal()] =
            modes.participation(j, axis) / (modes.omega(j) * modes.omega(j));
      }
    }
  }

  boolean cutShort() {
    return histories.cutShort();
  }

  /** Returns the peaks of one order at an angle, or for NaN at each response's critical angle. */
  double[] at(double angle, int order) {
    return found(angle).peaks()[order - 1];
  }

  Series.Critical critical() {
    Found found = found(Double.NaN);
    return new Series.Critical(found.peaks()[0], found.angles());
  }

  private Found found(double angle) {
    return byAngle.computeIfAbsent(angle, this::search);
  }

  private Found search(double angle) {
    boolean critical = Double.isNaN(angle);
    List<double[][]> directions = critical ? excitation.atAllAngles() : excitation.at(angle);
    Map<Boolean, Drive> drives = new ConcurrentHashMap<>();
    Function<Boolean, Drive> drive =
        kind ->
            drives.computeIfAbsent(
                kind, acceleration -> new Drive(histories, modes, directions, acceleration));
    Found found =
        new Found(new double[deepest][outputs.count()], new double[critical ? outputs.count() : 0]);
    int size = Math.max(64, BLOCK_VALUES / (modes.count() + 3) / 32 * 32);
    Parallel.forEach(
        (outputs.count() + size - 1) / size,
        threads,
        () -> {
          ResponseBlock block = new ResponseBlock(outputs, outputs.responses().hasStatic());
          return b ->
              searchBlock(
                  block, b * size, Math.min(size, outputs.count() - b * size), drive, found);
        });
    return found;
  }

  private void searchBlock(
      ResponseBlock block, int first, int count, Function<Boolean, Drive> drives, Found found) {
    block.read(first, count);
    for (boolean acceleration : new boolean[] {false, true}) {
      int[] members =
          IntStream.range(first, first + count)
              .filter(i -> (outputs.kind(i) == ResponseKind.ACCELERATION) == acceleration)
              .toArray();
      if (members.length > 0) {
        List<Signal> signals =
            Arrays.stream(members).mapToObj(i -> signal(block, i - first)).toList();
        if (found.angles().length > 0) {
          searchAllAngles(drives.apply(acceleration), signals, members, found);
        } else {
          store(drives.apply(acceleration).peaks(signals, deepest), members, found);
        }
      }
    }
  }

  /** Lesser peaks are those of the history at the angle that makes the largest one critical. */
  private void searchAllAngles(Drive drive, List<Signal> signals, int[] members, Found found) {
    // Norms come last, and are not linear in the cosine and sine of the angle.
    int linear = (int) Arrays.stream(members).filter(i -> i < outputs.linearCount()).count();
    List<OrderedPeaks> largest = drive.peaks(signals.subList(0, linear), 1);
    List<Signal> aimed =
        IntStream.range(0, linear)
            .mapToObj(m -> signals.get(m).at(largest.get(m).angle()))
            .toList();
    store(deepest > 1 ? drive.peaks(aimed, deepest) : largest, members, found);
    for (int m = 0; m < members.length; m++) {
      found.angles()[members[m]] =
          m < linear && largest.get(m).peak(1) > 0 ? largest.get(m).angle() : Double.NaN;
    }
  }

  private void store(List<OrderedPeaks> peaks, int[] members, Found found) {
    for (int m = 0; m < members.length; m++) {
      for (int order = 1; order <= deepest; order++) {
        found.peaks()[order - 1][members[m]] =
            m < peaks.size() ? peaks.get(m).peak(order) : Double.NaN;
      }
    }
  }

  private Signal signal(ResponseBlock block, int output) {
    double[][] rows = new double[block.start(output + 1) - block.start(output)][];
    Arrays.setAll(rows, row -> weights(block, block.start(output) + row));
    return Signal.of(rows);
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
