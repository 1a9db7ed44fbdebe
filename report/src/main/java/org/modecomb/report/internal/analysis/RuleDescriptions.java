package org.modecomb.report.internal.analysis;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.engine.RuleInUse;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** The rules that were used, as they describe themselves. */
public final class RuleDescriptions {
  private static final int MOST_RULES = 40;

  /**
   * A rule with its arguments, and the JAR that it came from.
   *
   * @param kind such as "Modal"
   */
  public record Used(String kind, Arguments arguments, String origin) {
    public static Used of(String kind, RuleInUse rule) {
      return new Used(kind, rule.arguments(), rule.origin());
    }
  }

  private RuleDescriptions() {}

  /** Describes each rule once, with every value that its parameters took. */
  public static void addTo(Section section, Stream<Used> rules) {
    rules
        .collect(
            Collectors.groupingBy(
                used -> List.of(used.kind(), used.arguments().info().id()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .limit(MOST_RULES)
        .forEach(uses -> describe(section, uses));
  }

  private static void describe(Section section, List<Used> uses) {
    Used first = uses.get(0);
    RuleInfo info = first.arguments().info();
    List<Map.Entry<String, String>> lines =
        new ArrayList<>(List.of(Map.entry("Source", info.citation())));
    for (Parameter parameter : info.parameters()) {
      String values =
          uses.stream()
              .map(used -> used.arguments().asMap().getOrDefault(parameter.name(), "not given"))
              .distinct()
              .collect(Collectors.joining(", "));
      lines.add(
          Map.entry(
              parameter.name() + (values.equals("not given") ? ": " : " = ") + values,
              parameter.description()));
    }
    String origin = first.origin();
    lines.add(Map.entry("JAR", origin.substring(origin.lastIndexOf(File.separatorChar) + 1)));
    section
        .heading(Wording.cell(first.kind() + " rule " + info.id() + ": " + info.title()))
        .add(PageTable.pairs("facts", lines));
  }
}
