package org.modecomb.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;

/** What the laws of each kind of rule share. */
final class Checks {
  static final long SEED = 1981;
  static final int SAMPLES = 20;
  static final double[] FACTORS = {0, 1e-9, 0.3, 7, 1e12};

  private static final int THREADS = 4;
  private static final int ROUNDS = 200;

  private Checks() {}

  static <L> Stream<DynamicTest> each(
      List<String> variants,
      L[] laws,
      Function<String, Set<L>> exemptions,
      Function<L, String> remedy,
      BiConsumer<String, L> check) {
    assertFalse(variants.isEmpty(), "variants() is empty: for no arguments, return one empty text");
    List<DynamicTest> tests = new ArrayList<>();
    for (String variant : variants) {
      for (L law : laws) {
        if (!exemptions.apply(variant).contains(law)) {
          String name = (law + " " + variant).strip();
          tests.add(
              DynamicTest.dynamicTest(
                  name,
                  () -> explained(name, remedy.apply(law), () -> check.accept(variant, law))));
        }
      }
    }
    return tests.stream();
  }

  /**
   * Puts the law and its remedy in the message, since Maven prints only a dynamic test's number.
   */
  private static void explained(String name, String remedy, Runnable check) {
    try {
      check.run();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          name
              + ": "
              + e.getMessage()
              + "\nWhat to do: "
              + remedy
              + ". If the rule breaks this law by design, return the law from exemptions(variant), and say so in the rule's Javadoc.",
          e);
    }
  }

  static Arguments arguments(Rule rule, String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException("write key=value, not '" + pair + "'");
      }
      values.put(parts[0].strip(), parts[1]);
    }
    return Arguments.of(rule.info(), values);
  }

  static void registered(Rule rule, Class<? extends Rule> service, String variant) {
    RuleInfo info = arguments(rule, variant).info();
    assertFalse(info.title().isBlank() || info.citation().isBlank(), "give a title and a citation");
    assertTrue(
        ServiceLoader.load(service, rule.getClass().getClassLoader()).stream()
            .anyMatch(provider -> provider.type() == rule.getClass()),
        "list " + rule.getClass().getName() + " in META-INF/services/" + service.getName());
  }

  static void same(double expected, double actual, String what) {
    assertTrue(Double.isFinite(actual) && actual >= 0, what + ": the peak is " + actual);
    assertEquals(expected, actual, 1e-9 * Math.abs(expected), what);
  }

  static void threadSafe(List<double[]> inputs, ToDoubleFunction<double[]> prepared) {
    double[] expected = new double[inputs.size()];
    for (int i = 0; i < expected.length; i++) {
      double[] copy = inputs.get(i).clone();
      expected[i] = prepared.applyAsDouble(copy);
      assertArrayEquals(inputs.get(i), copy, "the rule modified its input");
    }
    List<CompletableFuture<Boolean>> runs = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      IntStream order =
          new Random(SEED + thread).ints((long) ROUNDS * expected.length, 0, expected.length);
      runs.add(
          CompletableFuture.supplyAsync(
              () ->
                  // A statistic that a response lacks is NaN, which == would find unequal to
                  // itself.
                  order.allMatch(
                      i ->
                          Double.compare(prepared.applyAsDouble(inputs.get(i).clone()), expected[i])
                              == 0),
              task -> new Thread(task).start()));
    }
    assertFalse(
        runs.stream().map(CompletableFuture::join).toList().contains(false),
        "a peak depends on other calls");
  }
}
