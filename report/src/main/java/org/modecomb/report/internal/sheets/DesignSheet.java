package org.modecomb.report.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.report.internal.output.Sheet;

/** The sets of values for design groups, a row for each response of each set. */
public final class DesignSheet {
  private DesignSheet() {}

  public static Sheet whole(List<DesignCheck> checks, Set<DesignCheck.Kind> kinds) {
    return new Sheet(
        "design",
        "Design sets",
        List.of(
            "group",
            "rule",
            "spatial",
            "kind",
            "set",
            "for-design",
            "response",
            "label",
            "static",
            "value"),
        rows ->
            forEachSet(
                checks,
                kinds,
                (check, set) -> {
                  Group group = check.group();
                  ResponseSet responses = check.rules().rule().loading().responses();
                  for (int a = 0; a < group.size(); a++) {
                    rows.accept(
                        Sheet.row(
                            group.name(),
                            check.rules().rule().label(),
                            check.rules().spatial().choice().label(),
                            set.kind(),
                            set.name(),
                            forDesign(set),
                            responses.name(group.responses()[a]),
                            responses.label(group.responses()[a]),
                            group.statics()[a],
                            set.values()[a]));
                  }
                }));
  }

  /** Returns the first group's sets, with a column for each response. */
  public static Sheet summary(List<DesignCheck> checks, Set<DesignCheck.Kind> kinds) {
    Group group = checks.get(0).group();
    ResponseSet responses = checks.get(0).rules().rule().loading().responses();
    List<DesignCheck> own =
        checks.stream().filter(check -> check.group().name().equals(group.name())).toList();
    List<String> columns = new ArrayList<>(List.of("rule", "spatial", "kind", "set", "for-design"));
    Arrays.stream(group.responses())
        .forEach(
            r ->
                columns.add(responses.label(r).isEmpty() ? responses.name(r) : responses.label(r)));
    String title =
        "Sets of the group "
            + group.name()
            + (own.size() < checks.size()
                ? " (for all "
                    + checks.size() / own.size()
                    + " groups, see --show design --format csv)"
                : "");
    return new Sheet(
        "design",
        title,
        columns,
        rows ->
            forEachSet(
                own,
                kinds,
                (check, set) ->
                    rows.accept(
                        Stream.concat(
                                Stream.of(
                                    check.rules().rule().label(),
                                    check.rules().spatial().choice().label(),
                                    set.kind(),
                                    set.name(),
                                    forDesign(set)),
                                Arrays.stream(set.values()).boxed())
                            .toArray())));
  }

  private static String forDesign(DesignCheck.ValueSet set) {
    return switch (set.kind()) {
      case DESIGN -> "yes";
      case ENVELOPE -> "as a whole";
      case CONCURRENT -> "not alone";
      case PERMUTATION -> "no";
    };
  }

  private static void forEachSet(
      List<DesignCheck> checks,
      Set<DesignCheck.Kind> kinds,
      BiConsumer<DesignCheck, DesignCheck.ValueSet> action) {
    checks.forEach(
        check -> kinds.forEach(kind -> check.sets(kind).forEach(set -> action.accept(check, set))));
  }
}
