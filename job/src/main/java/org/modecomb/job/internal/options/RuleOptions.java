package org.modecomb.job.internal.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.values.NamedLists;
import org.modecomb.job.internal.values.RuleList;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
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
            text = "The responses to keep, such as 'base/*'. Repeatable. Default: all.")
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
    if (threads != null && (threads < 1 || threads > 1024)) {
      throw new InputException("--threads must be from 1 to 1024, but is " + threads);
    }
  }

  /** Loads the rules of the folders, and adds those that a program gave as objects. */
  public Rules load(Notes notes) {
    Rules rules = folders.load(notes);
    for (Rule own : Stream.concat(rule.own().stream(), spatial.own().stream()).toList()) {
      rules = rules.plus(own);
    }
    return rules;
  }

  /** Returns settings that hold these options, and as yet no spectrum. */
  public Settings settings(Invocation invocation) {
    Settings settings = new Settings();
    motion.addTo(settings);
    settings.modalRules = rule.texts();
    settings.spatialRules = spatial.texts();
    settings.missingMass = missingMass;
    settings.select = select;
    settings.progress = invocation.progress();
    if (threads != null) {
      settings.threads = threads;
    }
    for (NamedLists.NamedList list : sum.lists()) {
      Map<String, Double> weights = new LinkedHashMap<>();
      list.items().forEach((response, weight) -> weights.put(response, weight.orElse(1)));
      if (settings.sums.put(list.name(), weights) != null) {
        throw new InputException("two sums are named '" + list.name() + "': rename one");
      }
    }
    return settings;
  }
}
