package org.modecomb.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.Mode;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.Spectrum;

/** Tests each {@link ModalLaw} on seeded random structures. */
final class ModalChecks {
  private static final Spectrum SPECTRUM = ModalTrial.sampleSpectrum();

  private final CombinationRule rule;
  private final String variant;
  private final Random random = new Random(Checks.SEED);

  private record Term(Mode mode, double peak) {}

  ModalChecks(CombinationRule rule, String variant) {
    this.rule = rule;
    this.variant = variant;
  }

  void check(ModalLaw law) {
    switch (law) {
      case REGISTERED -> Checks.registered(rule, CombinationRule.class, variant);
      case ONE_MODE -> oneMode();
      case SCALING -> Arrays.stream(Checks.FACTORS).forEach(this::scaling);
      case MODE_ORDER -> unchangedBy("with the modes shuffled", this::shuffled);
      case SIGN -> scaling(-1);
      case REPEATED_MODES_ADD -> unchangedBy("with a mode split 0.3 + 0.7", t -> split(t, 0.3));
      case REPEATED_MODES_CANCEL -> unchangedBy("with a mode split 1.5 - 0.5", t -> split(t, 1.5));
      case ZERO_DAMPING -> zeroDamping();
      case SYMMETRY -> symmetry();
      case NEVER_NEGATIVE -> neverNegative();
      case COMPOSITE_FUNCTIONS -> composite();
      case THREAD_SAFETY -> threadSafety();
    }
  }

  private void oneMode() {
    for (double hertz : new double[] {0.2, 1, 3, 10, 50}) {
      Term only = new Term(new Mode(2 * Math.PI * hertz, 0.05), -2.5);
      Checks.same(2.5, peak(List.of(only)), "one mode at " + hertz + " Hz");
    }
  }

  private void scaling(double factor) {
    compare(
        "with every peak times " + factor,
        Math.abs(factor),
        terms -> terms.stream().map(t -> new Term(t.mode(), factor * t.peak())).toList());
  }

  private void unchangedBy(String what, UnaryOperator<List<Term>> change) {
    compare(what, 1, change);
  }

  private void compare(String what, double factor, UnaryOperator<List<Term>> change) {
    int answered = 0;
    for (int sample = 0; sample < Checks.SAMPLES; sample++) {
      List<Term> terms = structure(2 + sample / 2);
      OptionalDouble before = unlessRefused(() -> peak(terms));
      if (before.isPresent()) {
        Checks.same(factor * before.getAsDouble(), peak(change.apply(terms)), what + ", " + terms);
        answered++;
      }
    }
    // A negative square is a fair answer now and then, but must not excuse a rule from the law.
    if (answered < Checks.SAMPLES / 2) {
      peak(structure(2));
      throw new AssertionError("the rule refused most of the sample responses");
    }
  }

  private List<Term> shuffled(List<Term> terms) {
    List<Term> copy = new ArrayList<>(terms);
    Collections.shuffle(copy, random);
    return copy;
  }

  private static List<Term> split(List<Term> terms, double share) {
    List<Term> copy = new ArrayList<>(terms);
    Term whole = terms.get(0);
    copy.set(0, new Term(whole.mode(), share * whole.peak()));
    copy.add(new Term(whole.mode(), (1 - share) * whole.peak()));
    return copy;
  }

  private void zeroDamping() {
    List<Term> terms =
        List.of(
            new Term(new Mode(9, 0), 1),
            new Term(new Mode(9, 0), 2),
            new Term(new Mode(20, 0), -1),
            new Term(new Mode(20, 0.05), 1));
    unlessRefused(() -> peak(terms)).ifPresent(peak -> Checks.same(peak, peak, "undamped modes"));
  }

  private void symmetry() {
    if (rule instanceof CorrelationRule pairs) {
      Arguments arguments = Checks.arguments(rule, variant);
      for (int sample = 0; sample < Checks.SAMPLES; sample++) {
        List<Term> two = structure(2);
        Mode i = two.get(0).mode();
        Mode j = two.get(1).mode();
        assertEquals(
            pairs.correlation(i, j, arguments),
            pairs.correlation(j, i, arguments),
            1e-12,
            i + " and " + j);
      }
    }
  }

  private void neverNegative() {
    for (int sample = 0; sample < Checks.SAMPLES; sample++) {
      for (QuadraticForm form : formsOf(prepare(structure(40)))) {
        assertTrue(
            !form.isNeverNegative() || hasCholeskyFactor(form),
            "the matrix is indefinite: leave out neverNegative()");
      }
    }
  }

  private static List<QuadraticForm> formsOf(ModalCombination prepared) {
    if (prepared instanceof CompositeForm composite) {
      return composite.forms();
    }
    return prepared instanceof QuadraticForm form ? List.of(form) : List.of();
  }

  private void composite() {
    if (prepare(structure(5)) instanceof CompositeForm composite) {
      List<ToDoubleFunction<double[]>> functions = new ArrayList<>(composite.statistics().values());
      functions.add(values -> unlessRefused(() -> composite.peakOf(values)).orElse(-1));
      List<double[]> inputs =
          Stream.iterate(new double[5], unused -> random.doubles(5, -1, 1).toArray())
              .limit(Checks.SAMPLES)
              .map(peaks -> composite.values(peaks, 0))
              .toList();
      for (ToDoubleFunction<double[]> function : functions) {
        Checks.threadSafe(inputs, function);
      }
      assertEquals(
          0,
          composite.peakOf(new double[composite.forms().size()]),
          "the peak where every form is 0, as for a response that does not move: guard any division");
    }
  }

  private static boolean hasCholeskyFactor(QuadraticForm form) {
    int size = form.modeCount() + 1;
    double[][] factor = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        // The small shift lets a singular matrix pass.
        double rest =
            form.coefficient(i, j) + (i == j ? 1e-9 * Math.max(1, form.coefficient(i, i)) : 0);
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
      }
    }
    return factor[size - 1][size - 1] > 0;
  }

  private void threadSafety() {
    int count = 30;
    ModalCombination prepared = prepare(structure(count));
    List<double[]> inputs =
        Stream.generate(() -> random.doubles(count, -1, 1).toArray())
            .limit(Checks.SAMPLES)
            .toList();
    Checks.threadSafe(inputs, peaks -> unlessRefused(() -> prepared.peak(peaks, 0)).orElse(-1));
  }

  /** Returns modes from 0.3 Hz up, about half of them close to the one before. */
  private List<Term> structure(int count) {
    List<Term> terms = new ArrayList<>();
    double omega = 2 + 20 * random.nextDouble();
    for (int j = 0; j < count; j++) {
      terms.add(
          new Term(new Mode(omega, 0.01 + 0.06 * random.nextDouble()), random.nextGaussian()));
      omega *= 1 + random.nextDouble() * (random.nextBoolean() ? 0.1 : 0.8);
    }
    return terms;
  }

  private ModalCombination prepare(List<Term> terms) {
    return ModalTrial.of(rule, variant)
        .modes(terms.stream().map(Term::mode).toList())
        .spectrum(SPECTRUM)
        .prepare();
  }

  /** Combines a structure whose modes are all there, so that they sum to its static response. */
  private double peak(List<Term> terms) {
    double staticPeak = 0;
    for (Term term : terms) {
      staticPeak +=
          term.peak()
              * SPECTRUM.acceleration(0, 0)
              / SPECTRUM.acceleration(term.mode().period(), 0);
    }
    ModalCombination prepared = prepare(terms);
    return prepared.peak(
        terms.stream().mapToDouble(Term::peak).toArray(), prepared.usesStatic() ? staticPeak : 0);
  }

  private static OptionalDouble unlessRefused(DoubleSupplier peak) {
    try {
      return OptionalDouble.of(peak.getAsDouble());
    } catch (InputException refusal) {
      return OptionalDouble.empty();
    }
  }
}
