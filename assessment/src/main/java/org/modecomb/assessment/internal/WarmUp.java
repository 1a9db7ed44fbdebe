package org.modecomb.assessment.internal;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.files.Parallel;
import org.modecomb.motion.Accelerogram;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/**
 * Has Java compile the search for peaks while a solver keeps only one core busy. It searches a
 * made-up model under made-up motions, and throws the peaks away.
 */
public final class WarmUp {
  /** A model that opens within this time needs no solver, and leaves no core idle. */
  private static final long PATIENCE_MILLIS = 300;

  private static final int MODES = 40;
  private static final int RESPONSES = 5000;
  private static final int SAMPLES = 4000;

  /** So many searches, in the life of the process, get the code compiled. */
  private static final int SEARCHES = 10;

  private static final AtomicInteger SEARCHES_LEFT = new AtomicInteger(SEARCHES);

  private WarmUp() {}

  /** Does some work on this thread, and warms up on another, which ends when the work does. */
  public static <T> T during(Supplier<T> work) {
    Thread thread = new Thread(WarmUp::run, "modecomb-warm-up");
    thread.start();
    try {
      return work.get();
    } finally {
      thread.interrupt();
      Parallel.awaitEnd(List.of(thread), thread::interrupt);
    }
  }

  private static void run() {
    try {
      Thread.sleep(PATIENCE_MILLIS);
      if (SEARCHES_LEFT.get() > 0) {
        search();
      }
    } catch (InterruptedException | CancelledException modelIsOpen) {
      // The real search takes over.
    }
  }

  private static void search() {
    ExactPeaks.expect(SEARCHES, RESPONSES, MODES);
    SplittableRandom random = new SplittableRandom(1);
    ModalModel model = model(random);
    Outputs outputs = Outputs.select(new ModelResponses(model), List.of(), List.of());
    List<Mode> damped =
        IntStream.range(0, MODES).mapToObj(j -> new Mode(model.modes().omega(j), 0.05)).toList();
    do {
      AppliedMotion motion =
          new AppliedMotion(
              Map.of(Component.FIRST, noise(random), Component.SECOND, noise(random)), Axis.Z);
      new ExactPeaks(outputs, model.modes(), damped, motion, 1, 1).at(0, 1);
    } while (SEARCHES_LEFT.decrementAndGet() > 0);
  }

  private static ModalModel model(SplittableRandom random) {
    double[] omega = IntStream.range(0, MODES).mapToDouble(j -> 3 + 1.5 * j).toArray();
    double[][] participation =
        IntStream.range(0, MODES).mapToObj(j -> values(random, 3)).toArray(double[][]::new);
    List<ResponseInfo> responses =
        IntStream.range(0, RESPONSES)
            .mapToObj(
                i ->
                    ResponseInfo.of(
                        "r" + i, i % 500 < 50 ? ResponseKind.ACCELERATION : ResponseKind.FORCE))
            .toList();
    ArrayModel.Builder model = ArrayModel.builder(ModeSet.of(omega, participation, 1), responses);
    for (int j = 0; j < MODES; j++) {
      model.mode(j, values(random, RESPONSES));
    }
    double[] none = new double[RESPONSES];
    return model.statics(none, none, none).build();
  }

  /** Returns shaking that swells and then dies away. */
  private static Accelerogram noise(SplittableRandom random) {
    double[] samples = values(random, SAMPLES);
    for (int t = 0; t < SAMPLES; t++) {
      samples[t] *= t * Math.exp(-8.0 * t / SAMPLES) / SAMPLES;
    }
    return Accelerogram.of("noise", 0.01, samples);
  }

  private static double[] values(SplittableRandom random, int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}
