package org.modecomb.report.internal.html;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.engine.internal.analysis.ChosenRule;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** The rules that were used, as they describe themselves. */
final class Method {
  private static final int MOST_RULES = 40;

  /** A rule with its arguments, and the JAR that it came from. */
  record Used(String kind, Arguments arguments, String origin) {
    static Used of(String kind, ChosenRule<?> choice) {
      return new Used(kind, choice.arguments(), choice.origin());
    }
  }

  private Method() {}

  /** Describes each rule once, with every value that its parameters took. */
  static void describe(Section section, Stream<Used> rules) {
    Map<List<String>, List<Used>> byRule =
        rules.collect(
            Collectors.groupingBy(
                used -> List.of(used.kind(), used.arguments().info().id()),
                LinkedHashMap::new,
                Collectors.toList()));
    byRule.values().stream()
        .limit(MOST_RULES)
        .forEach(
            uses -> {
              Used first = uses.get(0);
              RuleInfo info = first.arguments().info();
              List<Map.Entry<String, String>> lines =
                  new ArrayList<>(List.of(Map.entry("Source", info.citation())));
              for (Parameter parameter : info.parameters()) {
                String values =
                    uses.stream()
                        .map(
                            used ->
                                used.arguments()
                                    .asMap()
                                    .getOrDefault(parameter.name(), "not given"))
                        .distinct()
                        .collect(Collectors.joining(", "));
                lines.add(
                    Map.entry(
                        parameter.name() + (values.equals("not given") ? ": " : " = ") + values,
                        parameter.description()));
              }
              lines.add(
                  Map.entry(
                      "JAR",
                      first
                          .origin()
                          .substring(first.origin().lastIndexOf(File.separatorChar) + 1)));
              section
                  .heading(Words.cell(first.kind() + " rule " + info.id() + ": " + info.title()))
                  .add(Grid.pairs("facts", lines));
            });
  }
}
