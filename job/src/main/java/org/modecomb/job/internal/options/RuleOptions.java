package org.modecomb.job.internal.options;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Rules;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.values.NamedLists;
import org.modecomb.job.internal.values.RuleList;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Rule;

/** The rules, and the responses that they combine. */
public record RuleOptions(
    @Inline MotionOptions motion,
    @Help(
            label = "RULE",
            plural = "rules",
            text =
                "A modal rule: id or id:key=value,... (see 'modecomb rules'). Repeat it to compare rules. Default: cqc.")
        RuleList rule,
    @Help(label = "RULE", text = "A spatial rule, in the same way. Default: srss.")
        RuleList spatial,
    @Help(text = "Add the residual rigid response by SRSS.") boolean missingMass,
    @Inline RuleFolders folders,
    @Help(
            label = "GLOB",
            text = "The responses to keep, such as \"base/*\". Repeatable. Default: all.")
        List<String> select,
    @Help(
            label = "SUM",
            plural = "sums",
            text =
                "A response of your own, formed mode by mode: NAME:RESPONSE=WEIGHT,... Repeatable.")
        NamedLists sum,
    @Help(label = "N", text = "Default: one for each core. It never changes a result.")
        @Nullable Integer threads) {

  public RuleOptions {
    rule = Objects.requireNonNullElse(rule, RuleList.NONE);
    spatial = Objects.requireNonNullElse(spatial, RuleList.NONE);
    sum = Objects.requireNonNullElse(sum, NamedLists.NONE);
    checkThreads(threads);
  }

  static void checkThreads(@Nullable Integer threads) {
    if (threads != null && (threads < 1 || threads > 1024)) {
      throw new InputException("--threads must be from 1 to 1024, but is " + threads);
    }
  }

  /** Loads the rules of the folders, and adds those that a program gave as objects. */
  public Rules load(Invocation invocation) {
    Rules rules = invocation.plugins();
    RuleList support = invocation.as(SupportOptions.class).supportRule();
    for (Rule own :
        Stream.of(rule, spatial, support).flatMap(list -> list.own().stream()).toList()) {
      rules = rules.plus(own);
    }
    return rules;
  }

  /** Starts an analysis that holds these options and the rules, and as yet no spectrum. */
  public Analysis.Builder analysis(Invocation invocation) {
    Analysis.Builder analysis =
        Analysis.builder(invocation.notes())
            .rules(load(invocation))
            .modalRules(rule.specs())
            .spatialRules(spatial.specs())
            .missingMass(missingMass)
            .select(select.toArray(String[]::new))
            .progress(invocation.progress());
    motion.addTo(analysis);
    if (threads != null) {
      analysis.threads(threads);
    }
    Set<String> names = new HashSet<>();
    for (NamedLists.NamedList list : sum.lists()) {
      Map<String, Double> weights = new LinkedHashMap<>();
      list.items().forEach((response, weight) -> weights.put(response, weight.orElse(1)));
      analysis.sum(list.name(), weights);
      if (!names.add(list.name())) {
        throw new InputException("two sums are named '" + list.name() + "': rename one");
      }
    }
    return analysis;
  }
}
