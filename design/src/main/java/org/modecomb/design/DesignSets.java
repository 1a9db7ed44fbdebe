package org.modecomb.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * The sets of values for which to check groups of responses. Immutable.
 *
 * <pre>{@code
 * DesignGroup footing = DesignGroup.of("footing", "base/fx", "base/my");
 * for (DesignCheck check : DesignSets.of(results, List.of(footing), Set.of(), notes).checks()) {
 *   check.sets(DesignSet.Kind.DESIGN).forEach(System.out::println);
 * }
 * }</pre>
 */
public final class DesignSets {
  private final List<DesignCheck> checks;
  private final Set<DesignSet.Kind> kinds;

  private DesignSets(List<DesignCheck> checks, Set<DesignSet.Kind> kinds) {
    this.checks = List.copyOf(checks);
    this.kinds = Collections.unmodifiableSet(kinds);
  }

  /**
   * Finds each group's responses, whether or not the analysis selected them, and their peaks.
   *
   * @param kinds the kinds of set that will be listed, whose limits are noted. If empty, the design
   *     and the concurrent sets.
   * @throws InputException if a pattern matches no response, or no rule is meant for a group
   */
  public static DesignSets of(
      Results results, List<DesignGroup> groups, Set<DesignSet.Kind> kinds, Notes notes) {
    return about(List.of(), results, groups, kinds, notes);
  }

  /**
   * Returns the sets about each of some load combinations, as {@link #of} does about gravity as it
   * was analysed. A static value that a group gives is not factored.
   *
   * @throws InputException as {@link #of} does, or if the model lacks a load that a combination
   *     names
   */
  public static DesignSets about(
      List<LoadCombination> combinations,
      Results results,
      List<DesignGroup> groups,
      Set<DesignSet.Kind> kinds,
      Notes notes) {
    Set<DesignSet.Kind> listed =
        kinds.isEmpty()
            ? EnumSet.of(DesignSet.Kind.DESIGN, DesignSet.Kind.CONCURRENT)
            : EnumSet.copyOf(kinds);
    List<DesignCheck> checks =
        groups.isEmpty() ? List.of() : checks(results, groups, combinations, notes);
    if (!checks.isEmpty() && listed.contains(DesignSet.Kind.PERMUTATION)) {
      notes.warn(
          "the 24 permutations are not design cases: a capacity can enclose them all and still fail the design sets");
    }
    if ((listed.contains(DesignSet.Kind.CONCURRENT) || listed.contains(DesignSet.Kind.ENVELOPE))
        && !checks.stream().map(DesignCheck::rules).distinct().allMatch(RuleResults::isQuadratic)) {
      notes.assume(
          results.supports().isEmpty()
              ? "concurrent values and envelopes need modal peaks and a quadratic modal rule, and are left out where there is none"
              : "concurrent values and envelopes hold for one ground motion, so with supports they are left out");
    }
    if (checks.stream().anyMatch(DesignCheck::mixesScales)) {
      notes.warn(
          "a group of both scaled forces and unscaled displacements has no concurrent values and no envelope");
    }
    return new DesignSets(checks, listed);
  }

  /**
   * Returns, for each pair of rules in turn, a check for each group that the modal rule is meant
   * for.
   */
  public List<DesignCheck> checks() {
    return checks;
  }

  /** Returns the kinds of set to list. */
  public Set<DesignSet.Kind> kinds() {
    return kinds;
  }

  /** One group after its wildcards are filled in, whose responses start at index {@code first}. */
  private record Found(DesignGroup group, String name, int first) {
    boolean suits(RuleResults rules) {
      return IntStream.range(first, first + group.patterns().size()).allMatch(rules::covers);
    }
  }

  private static List<DesignCheck> checks(
      Results results, List<DesignGroup> groups, List<LoadCombination> combinations, Notes notes) {
    List<Found> found = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (DesignGroup group : groups) {
      group
          .expand(results.availableResponses(), notes)
          .forEach(
              (name, members) -> {
                found.add(new Found(group, name, names.size()));
                names.addAll(members);
              });
    }
    Results members = results.forResponses(names);
    for (Found one : found) {
      if (members.byRules().stream().noneMatch(one::suits)) {
        throw new InputException(
            "no modal rule chosen is meant for all the responses of the group '"
                + one.name()
                + "': add one that is, such as --rule cqc");
      }
    }
    CombinationTable factored = CombinationTable.of(members, combinations, notes);
    List<DesignCheck> checks = new ArrayList<>();
    for (RuleResults rules : members.byRules()) {
      for (Found one : found) {
        if (one.suits(rules) && combinations.isEmpty()) {
          checks.add(
              new DesignCheck(
                  one.name(),
                  members,
                  rules,
                  one.first(),
                  statics(one, members, notes),
                  Optional.empty()));
        } else if (one.suits(rules)) {
          for (int c = 0; c < combinations.size(); c++) {
            checks.add(
                new DesignCheck(
                    one.name(),
                    members,
                    rules,
                    one.first(),
                    statics(one, factored, c, notes),
                    Optional.of(combinations.get(c))));
          }
        } else {
          notes.assume(
              "the rule '%s' is not meant for all the responses of the group '%s', so it gives no sets for it"
                  .formatted(rules.rule(), one.group().name()));
        }
      }
    }
    return checks;
  }

  private static double[] statics(Found one, Results members, Notes notes) {
    List<OptionalDouble> given = List.copyOf(one.group().patterns().values());
    return IntStream.range(0, given.size())
        .mapToDouble(
            a ->
                given
                    .get(a)
                    .orElseGet(() -> preload(one.group(), members.preload(one.first() + a), notes)))
        .toArray();
  }

  private static double[] statics(
      Found one, CombinationTable factored, int combination, Notes notes) {
    List<OptionalDouble> given = List.copyOf(one.group().patterns().values());
    if (given.stream().anyMatch(OptionalDouble::isPresent)) {
      notes.assume(
          "the static values given in the group '"
              + one.group().name()
              + "' are the same in every combination");
    }
    double[] statics = new double[given.size()];
    for (int a = 0; a < statics.length; a++) {
      statics[a] = given.get(a).orElse(factored.staticValue(combination, one.first() + a));
      if (Double.isNaN(statics[a])) {
        throw new InputException(
            "the value of '%s' under gravity is not known: in the group '%s', write RESPONSE=VALUE to give one"
                .formatted(
                    factored.results().responses().get(one.first() + a).name(),
                    one.group().name()));
      }
    }
    return statics;
  }

  private static double preload(DesignGroup group, OptionalDouble preload, Notes notes) {
    notes.assume(
        "in the group '"
            + group.name()
            + "', a static value that is not given is "
            + (preload.isPresent()
                ? "the model's own, before the earthquake"
                : "0: write RESPONSE=VALUE to give one"));
    return preload.orElse(0);
  }
}
