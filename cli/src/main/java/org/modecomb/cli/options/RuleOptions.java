package org.modecomb.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules, and the responses that they combine. */
public final class RuleOptions {
  @Option(
      names = "--rule",
      order = 300,
      paramLabel = "RULE",
      description =
          "A modal rule: id or id:key=value,... (see 'modecomb rules'). Repeat it to compare rules. Default: "
              + Settings.DEFAULT_MODAL_RULE
              + ".")
  List<String> modal = new ArrayList<>();

  @Option(
      names = "--spatial",
      order = 301,
      paramLabel = "RULE",
      description =
          "A spatial rule, in the same way. Default: " + Settings.DEFAULT_SPATIAL_RULE + ".")
  List<String> spatial = new ArrayList<>();

  @Option(
      names = "--missing-mass",
      order = 302,
      description = "Add the residual rigid response by SRSS.")
  boolean missingMass;

  @Option(
      names = "--select",
      order = 400,
      paramLabel = "GLOB",
      description = "The responses to keep, such as 'base/*'. Repeatable. Default: all.")
  List<String> select = new ArrayList<>();

  @Option(
      names = "--sum",
      order = 401,
      paramLabel = "SUM",
      description =
          "A response of your own, formed mode by mode: NAME:RESPONSE=WEIGHT,... Repeatable.")
  List<String> sums = new ArrayList<>();

  @Option(
      names = "--threads",
      order = 800,
      paramLabel = "N",
      description = "Default: one for each core. It never changes a result.")
  @Nullable Integer threads;

  @Mixin RuleFolders folders = new RuleFolders();

  @Mixin MotionOptions motion = new MotionOptions();

  public Rules load(Notes notes) {
    return folders.load(notes);
  }

  /** Returns settings that hold these options, and as yet no spectrum. */
  public Settings settings(Invocation invocation) {
    Settings settings = new Settings();
    motion.addTo(settings);
    settings.modalRules = List.copyOf(modal);
    settings.spatialRules = List.copyOf(spatial);
    settings.missingMass = missingMass;
    settings.select = List.copyOf(select);
    settings.progress = invocation.progress();
    if (threads != null) {
      if (threads < 1 || threads > 1024) {
        throw new InputException("--threads must be from 1 to 1024, but is " + threads);
      }
      settings.threads = threads;
    }
    for (String text : sums) {
      Map.Entry<String, Map<String, OptionalDouble>> sum = Values.namedList("--sum", text);
      Map<String, Double> weights = new LinkedHashMap<>();
      sum.getValue().forEach((response, weight) -> weights.put(response, weight.orElse(1)));
      if (settings.sums.put(sum.getKey(), weights) != null) {
        throw new InputException("two sums are named '" + sum.getKey() + "': rename one");
      }
    }
    return settings;
  }
}
