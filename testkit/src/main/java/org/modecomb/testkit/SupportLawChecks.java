package org.modecomb.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportCombination.Parts;
import org.modecomb.spi.SupportRule;

/** Tests each {@link SupportLaw} on seeded random structures. */
final class SupportLawChecks {
  private static final double[] OMEGA = {2, 2.2, 5, 9};
  private static final int SUPPORTS = 3;

  /** Modes are correlated here, so that a lost sign shows. */
  private static final QuadraticForm CORRELATED =
      QuadraticForm.symmetric(OMEGA.length, (i, j) -> Math.pow(0.6, Math.abs(i - j)))
          .neverNegative();

  /** One support, with the values of the response under its inertia and its movement. */
  private record Sample(
      String group,
      double sa,
      double displacement,
      double[] gamma,
      double inertia,
      double movement) {
    Sample moving(String inGroup, double otherSa, double otherDisplacement) {
      return new Sample(inGroup, otherSa, otherDisplacement, gamma, inertia, movement);
    }

    Sample responding(double otherInertia, double otherMovement) {
      return new Sample(group, sa, displacement, gamma, otherInertia, otherMovement);
    }
  }

  private final SupportRule rule;
  private final String variant;
  private final Random random = new Random(Checks.SEED);

  SupportLawChecks(SupportRule rule, String variant) {
    this.rule = rule;
    this.variant = variant;
  }

  void check(SupportLaw law) {
    for (int sample = 0; sample < Checks.SAMPLES; sample++) {
      double[] modal = values(OMEGA.length);
      List<Sample> supports =
          IntStream.range(0, SUPPORTS)
              .mapToObj(
                  k ->
                      new Sample(
                          k == 1 ? "b" : "a",
                          1 + random.nextDouble(),
                          random.nextGaussian(),
                          values(OMEGA.length),
                          random.nextGaussian(),
                          random.nextGaussian()))
              .toList();
      switch (law) {
        case REGISTERED -> {
          Checks.registered(rule, SupportRule.class, variant);
          return;
        }
        case UNIFORM -> uniform(modal, supports);
        case RIGID_BODY -> rigidBody(modal, supports);
        case PARTS -> parts(modal, supports);
        case SCALING ->
            Arrays.stream(Checks.FACTORS).forEach(factor -> scaling(modal, supports, factor));
        case RESPONSE_SIGN ->
            same(
                combine(modal, supports),
                combine(
                    Arrays.stream(modal).map(r -> -r).toArray(),
                    supports.stream().map(s -> s.responding(-s.inertia(), -s.movement())).toList()),
                peak -> peak,
                "with the response reversed");
        case SUPPORT_ORDER ->
            same(
                combine(modal, supports),
                combine(modal, List.of(supports.get(1), supports.get(2), supports.get(0))),
                peak -> peak,
                "with the supports in another order");
        case THREAD_SAFETY -> {
          threadSafety(supports);
          return;
        }
      }
    }
  }

  private void uniform(double[] modal, List<Sample> supports) {
    double sa = 1.7;
    List<Sample> alike = supports.stream().map(s -> s.moving("all", sa, 0)).toList();
    double[] peaks =
        IntStream.range(0, OMEGA.length)
            .mapToDouble(
                j ->
                    modal[j]
                        * sa
                        / (OMEGA[j] * OMEGA[j])
                        * alike.stream().mapToDouble(s -> s.gamma()[j]).sum())
            .toArray();
    double missing =
        sa * alike.stream().mapToDouble(Sample::inertia).sum() - Arrays.stream(peaks).sum();
    ModalCombination absolute =
        (modalPeaks, unused) -> Arrays.stream(modalPeaks).map(Math::abs).sum();
    for (ModalCombination modalRule : List.of(CORRELATED, absolute)) {
      double expected = modalRule.peak(peaks, 0);
      SupportTrial trial = trial(alike).modalRule(modalRule);
      Checks.same(
          expected,
          trial.prepare().evaluate(rows(modal, alike)).total(),
          "one group with one spectrum");
      Checks.same(
          Math.hypot(expected, missing),
          trial.missingMass().prepare().evaluate(rows(modal, alike)).total(),
          "one group with one spectrum, and missing mass");
    }
  }

  private void rigidBody(double[] modal, List<Sample> supports) {
    double mean = supports.stream().mapToDouble(Sample::movement).average().orElseThrow();
    List<Sample> together =
        supports.stream()
            .map(s -> s.moving("all", s.sa(), 1).responding(s.inertia(), s.movement() - mean))
            .toList();
    // The root of a quadratic form keeps only half the digits of a zero.
    assertEquals(
        0, combine(modal, together).anchor(), 1e-6, "the anchor part of a force in a rigid motion");
  }

  private void parts(double[] modal, List<Sample> supports) {
    Parts both = combine(modal, supports);
    Parts shaken =
        combine(modal, supports.stream().map(s -> s.moving(s.group(), s.sa(), 0)).toList());
    Parts displaced =
        combine(
            modal, supports.stream().map(s -> s.moving(s.group(), 0, s.displacement())).toList());
    same(
        new Parts(both.inertial(), 0, both.inertial()),
        shaken,
        peak -> peak,
        "with no displacements");
    same(
        new Parts(0, both.anchor(), both.anchor()),
        displaced,
        peak -> peak,
        "with spectra of zero");
  }

  private void scaling(double[] modal, List<Sample> supports, double factor) {
    List<Sample> scaled =
        supports.stream()
            .map(s -> s.moving(s.group(), factor * s.sa(), factor * s.displacement()))
            .toList();
    same(
        combine(modal, supports),
        combine(modal, scaled),
        peak -> factor * peak,
        "with every motion times " + factor);
  }

  private void threadSafety(List<Sample> supports) {
    SupportCombination prepared = trial(supports).missingMass().prepare();
    List<double[]> inputs =
        Stream.generate(() -> values(OMEGA.length + 2 * SUPPORTS)).limit(Checks.SAMPLES).toList();
    Checks.threadSafe(inputs, rows -> prepared.evaluate(rows).total());
  }

  private static void same(Parts before, Parts actual, DoubleUnaryOperator change, String what) {
    Checks.same(
        change.applyAsDouble(before.inertial()), actual.inertial(), "the inertial part " + what);
    Checks.same(change.applyAsDouble(before.anchor()), actual.anchor(), "the anchor part " + what);
    Checks.same(change.applyAsDouble(before.total()), actual.total(), "the total " + what);
  }

  private Parts combine(double[] modal, List<Sample> supports) {
    return trial(supports).missingMass().prepare().evaluate(rows(modal, supports));
  }

  private SupportTrial trial(List<Sample> supports) {
    SupportTrial trial = SupportTrial.of(rule, variant, OMEGA).modalRule(CORRELATED);
    supports.forEach(s -> trial.support(s.group(), s.sa(), s.displacement(), s.gamma()));
    return trial;
  }

  private static double[] rows(double[] modal, List<Sample> supports) {
    return SupportTrial.rows(
        modal,
        supports.stream().mapToDouble(Sample::inertia).toArray(),
        supports.stream().mapToDouble(Sample::movement).toArray());
  }

  private double[] values(int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}
