package org.modecomb.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** Each law fails a rule that breaks it, and passes a sound one. */
class BrokenRulesTest {
  private static final RuleInfo INFO = RuleInfo.of("trial", "A trial", "None");

  private record Modal(Function<ModalContext, ModalCombination> preparer)
      implements CombinationRule {
    @Override
    public RuleInfo info() {
      return INFO;
    }

    @Override
    public ModalCombination prepare(ModalContext context) {
      return preparer.apply(context);
    }
  }

  private record Pairs(ToDoubleBiFunction<Mode, Mode> rho) implements CorrelationRule {
    @Override
    public RuleInfo info() {
      return INFO;
    }

    @Override
    public double correlation(Mode i, Mode j, Arguments arguments) {
      return rho.applyAsDouble(i, j);
    }
  }

  private record Spatial(SpatialCombination prepared) implements SpatialRule {
    @Override
    public RuleInfo info() {
      return INFO;
    }

    @Override
    public SpatialCombination prepare(SpatialContext context) {
      return prepared;
    }
  }

  /** Returns a rule of one form, whose matrix is 1 on so many diagonals beside the main one. */
  private static Modal composite(int band, ToDoubleFunction<double[]> peak) {
    return new Modal(
        c ->
            CompositeForm.of(
                List.of(
                    QuadraticForm.symmetric(c.modes().size(), (i, j) -> i - j <= band ? 1 : 0)
                        .neverNegative()),
                peak));
  }

  static Stream<Object> brokenModalRules() {
    AtomicInteger calls = new AtomicInteger();
    return Stream.of(
        arguments(ModalLaw.ONE_MODE, of(r -> 1.1 * sum(r))),
        arguments(ModalLaw.SCALING, of(r -> sum(r) * sum(r))),
        arguments(ModalLaw.SCALING, of(r -> Double.NaN)),
        arguments(
            ModalLaw.SCALING,
            of(
                r -> {
                  throw new InputException("never");
                })),
        arguments(ModalLaw.MODE_ORDER, of(r -> Math.abs(r[0]))),
        arguments(ModalLaw.SIGN, of(r -> Math.abs(Arrays.stream(r).max().orElseThrow()))),
        arguments(ModalLaw.REPEATED_MODES_ADD, new Pairs((i, j) -> 0)),
        arguments(ModalLaw.REPEATED_MODES_CANCEL, of(BrokenRulesTest::sum)),
        arguments(
            ModalLaw.ZERO_DAMPING, new Pairs((i, j) -> i.damping() / (i.damping() + j.damping()))),
        arguments(ModalLaw.SYMMETRY, new Pairs((i, j) -> i.damping())),
        arguments(
            ModalLaw.NEVER_NEGATIVE,
            new Modal(
                c ->
                    QuadraticForm.symmetric(c.modes().size(), (i, j) -> i - j < 2 ? 1 : 0)
                        .neverNegative())),
        arguments(ModalLaw.NEVER_NEGATIVE, composite(1, v -> Math.sqrt(v[0]))),
        arguments(ModalLaw.COMPOSITE_FUNCTIONS, composite(0, v -> v[0] / Math.sqrt(v[0]))),
        arguments(ModalLaw.COMPOSITE_FUNCTIONS, composite(0, v -> v[0] = Math.sqrt(v[0]))),
        arguments(ModalLaw.THREAD_SAFETY, of(r -> calls.incrementAndGet())),
        arguments(
            ModalLaw.THREAD_SAFETY,
            of(
                r -> {
                  Arrays.sort(r);
                  return sum(r);
                })));
  }

  @ParameterizedTest
  @MethodSource
  void brokenModalRules(ModalLaw law, CombinationRule rule) {
    assertThat(failures(rule, Set.of())).contains(law.name());
    assertThat(failures(rule, Set.of(law))).doesNotContain(law.name());
  }

  static Stream<Object> brokenSpatialRules() {
    AtomicInteger calls = new AtomicInteger();
    CrossSum skew =
        CrossSum.squares(Component.values())
            .plus(1, Component.FIRST, Component.FIRST, Component.SECOND);
    return Stream.of(
        arguments(
            SpatialLaw.ONE_DIRECTION, SpatialCombination.ofPeaks((x, y, z) -> (x + y + z) / 3)),
        arguments(SpatialLaw.SCALING, SpatialCombination.ofPeaks((x, y, z) -> x * x + y * y)),
        arguments(
            SpatialLaw.AXIS_ORDER, SpatialCombination.ofPeaks((x, y, z) -> x + 0.4 * (y + z))),
        arguments(SpatialLaw.AXIS_SIGN, SpatialCombination.ofSquare(skew)),
        arguments(SpatialLaw.ROTATION, SpatialCombination.ofPeaks((x, y, z) -> x + y + z)),
        arguments(
            SpatialLaw.THREAD_SAFETY,
            SpatialCombination.ofPeaks((x, y, z) -> calls.incrementAndGet())));
  }

  @ParameterizedTest
  @MethodSource
  void brokenSpatialRules(SpatialLaw law, SpatialCombination prepared) {
    assertThat(failures(prepared)).contains(law.name());
  }

  @Test
  void soundRulesFailOnlyForWantOfAServiceFile() {
    assertThat(failures(new Pairs((i, j) -> Math.exp(-Math.abs(i.omega() - j.omega()))), Set.of()))
        .containsExactly("REGISTERED");
    assertThat(failures(SpatialCombination.ofSquare(CrossSum.squares(Component.values()))))
        .containsExactly("REGISTERED");
  }

  private static CombinationRule of(ToDoubleFunction<double[]> peak) {
    return new Modal(context -> (modalPeaks, staticPeak) -> peak.applyAsDouble(modalPeaks));
  }

  private static double sum(double[] peaks) {
    return Arrays.stream(peaks).map(Math::abs).sum();
  }

  private static List<String> failures(CombinationRule rule, Set<ModalLaw> exemptions) {
    return failures(
        new ModalRuleConformance() {
          @Override
          protected CombinationRule rule() {
            return rule;
          }

          @Override
          protected Set<ModalLaw> exemptions(String variant) {
            return exemptions;
          }
        }.laws());
  }

  private static List<String> failures(SpatialCombination prepared) {
    return failures(
        new SpatialRuleConformance() {
          @Override
          protected SpatialRule rule() {
            return new Spatial(prepared);
          }
        }.laws());
  }

  private static List<String> failures(Stream<DynamicTest> laws) {
    return laws.filter(law -> catchThrowable(law.getExecutable()::execute) != null)
        .map(DynamicTest::getDisplayName)
        .toList();
  }
}
