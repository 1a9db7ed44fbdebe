package org.modecomb.job.internal.tasks;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.report.Report;
import org.modecomb.report.Sheet;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/** Lists the rules found. */
@About(name = "rules", summary = "List the rules found, with their parameters and the JAR of each.")
public record RulesTask(
    @Help(label = "ID", operand = true, text = "Describe this rule in full.") @Nullable String id,
    @Inline RuleFolders folders,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    Rules rules = folders.load(invocation.notes());
    List<Listed> all =
        Stream.of(
                rules.modal().stream().map(entry -> new Listed("modal", entry)),
                rules.spatial().stream().map(entry -> new Listed("spatial", entry)),
                rules.support().stream().map(entry -> new Listed("support", entry)))
            .flatMap(kind -> kind)
            .toList();
    List<Listed> shown =
        all.stream().filter(rule -> id == null || rule.info().id().equalsIgnoreCase(id)).toList();
    if (id != null && shown.isEmpty()) {
      throw InputException.unknown(
          "rule", id, all.stream().map(rule -> rule.info().id()).distinct().toList());
    }
    Sheet whole =
        Sheet.of(
            "rules",
            "Rules",
            List.of("id", "kind", "title", "parameters", "quadratic", "citation", "jar"),
            rows ->
                shown.forEach(
                    rule ->
                        rows.accept(
                            Sheet.row(
                                rule.info().id(),
                                rule.kind(),
                                rule.info().title(),
                                rule.parameters(),
                                rule.quadratic(),
                                rule.info().citation(),
                                rule.entry().origin()))));
    report.add(whole.withSummary(id == null ? overview(shown) : details(shown)));
    if (id != null && shown.stream().anyMatch(rule -> !rule.info().parameters().isEmpty())) {
      report.add(parameters(shown));
    }
  }

  private static Sheet overview(List<Listed> rules) {
    return Sheet.of(
        "rules",
        "Rules ('modecomb rules ID' describes one)",
        List.of("id", "kind", "parameters", "jar", "title"),
        rows ->
            rules.forEach(
                rule ->
                    rows.accept(
                        Sheet.row(
                            rule.info().id(),
                            rule.kind(),
                            rule.parameters(),
                            new File(rule.entry().origin()).getName(),
                            rule.info().title()))));
  }

  private static Sheet details(List<Listed> rules) {
    return Sheet.of(
        "rules",
        rules.get(0).info().id(),
        List.of("kind", "item", "value"),
        rows ->
            rules.forEach(
                rule -> {
                  rows.accept(Sheet.row(rule.kind(), "title", rule.info().title()));
                  rows.accept(Sheet.row(rule.kind(), "citation", rule.info().citation()));
                  if (!rule.quadratic().isEmpty()) {
                    rows.accept(Sheet.row(rule.kind(), "quadratic", rule.quadratic()));
                  }
                  rows.accept(Sheet.row(rule.kind(), "jar", rule.entry().origin()));
                }));
  }

  private static Sheet parameters(List<Listed> rules) {
    return Sheet.of(
        "parameters",
        "Parameters",
        List.of("kind", "parameter", "default", "allowed", "description"),
        rows ->
            rules.forEach(
                rule ->
                    rule.info()
                        .parameters()
                        .forEach(
                            p ->
                                rows.accept(
                                    Sheet.row(
                                        rule.kind(),
                                        p.name(),
                                        p.defaultValue()
                                            .orElse(p.required() ? "required" : "optional"),
                                        p.allowed(),
                                        p.description())))));
  }

  private record Listed(String kind, Rules.Entry<?> entry) {
    RuleInfo info() {
      return entry.info();
    }

    String parameters() {
      return info().parameters().stream().map(Parameter::name).collect(Collectors.joining(" "));
    }

    String quadratic() {
      return !kind.equals("modal") ? "" : entry.rule() instanceof QuadraticRule ? "yes" : "no";
    }
  }
}
