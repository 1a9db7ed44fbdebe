package org.modecomb.engine.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Rules;
import org.modecomb.files.Spec;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;

/**
 * A rule with its arguments, as the user chose it.
 *
 * @param label the spec that names it in results
 * @param origin its JAR
 */
public record ChosenRule<T extends Rule>(T rule, Arguments arguments, String label, String origin) {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\s*\\.\\.\\s*(-?\\d{1,9})");
  private static final int MOST_CHOICES = 200;

  /** Returns the rule once, or once for each value of the ranges in its spec. */
  static <T extends Rule> List<ChosenRule<T>> of(
      RuleSpec given, Function<String, Rules.Entry<T>> registry) {
    Spec spec = new Spec(given.id(), given.values());
    Rules.Entry<T> entry = registry.apply(spec.id());
    List<Spec> specs = List.of(spec);
    for (Parameter parameter : entry.info().parameters()) {
      Matcher range = RANGE.matcher(spec.values().getOrDefault(parameter.name(), ""));
      if (parameter.type() == Parameter.Type.INTEGER && range.matches()) {
        int from = Integer.parseInt(range.group(1));
        int to = Integer.parseInt(range.group(2));
        if (to < from || (to - from + 1L) * specs.size() > MOST_CHOICES) {
          throw new InputException(
              given + ": a range must run upwards, over at most " + MOST_CHOICES + " values");
        }
        specs =
            specs.stream()
                .flatMap(
                    s ->
                        IntStream.rangeClosed(from, to)
                            .mapToObj(v -> s.with(parameter.name(), Integer.toString(v))))
                .toList();
      }
    }
    return specs.stream()
        .map(
            s ->
                new ChosenRule<>(
                    entry.rule(),
                    Arguments.of(entry.info(), s.values()),
                    s.toString(),
                    entry.origin()))
        .toList();
  }

  public RuleInfo info() {
    return arguments.info();
  }

  /** Runs the rule's own code, and names its JAR if that fails. */
  <R> R call(Supplier<R> code) {
    try {
      return Objects.requireNonNull(code.get(), "it returned null");
    } catch (InputException | FailureException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw failure(e.toString(), e);
    }
  }

  FailureException failure(String what, @Nullable Throwable cause) {
    return new FailureException(
        "the rule '"
            + label
            + "' in "
            + origin
            + " failed: "
            + what
            + ". Report this to its author, or use another rule",
        cause);
  }
}
