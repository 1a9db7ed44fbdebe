package org.modecomb.job.internal.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Support;
import org.modecomb.files.Node;
import org.modecomb.job.internal.values.RuleList;
import org.modecomb.job.internal.values.Schema;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Spectrum;

/** Supports that move in different ways, and the rule that combines them. */
public record SupportOptions(
    @Help(
            label = "MAP",
            text =
                "In a job file: each support by name, with its nodes, spectra, displacement and group (see docs/supports.md).")
        Map<String, SupportEntry> supports,
    @Help(
            label = "RULE",
            text = "How the supports are combined: groups, ism or envelope. Default: groups.")
        @Schema("{'type': ['string', 'object']}")
        RuleList supportRule) {

  public SupportOptions {
    supportRule = Objects.requireNonNullElse(supportRule, RuleList.NONE);
    if (supportRule.specs().size() > 1) {
      throw new InputException(
          "--support-rule takes one rule: run the job again to compare another");
    }
  }

  /** Reads the supports and their spectra into an analysis. */
  public void addTo(Analysis.Builder analysis, Invocation invocation) {
    supportRule.specs().forEach(analysis::supportRule);
    RecordOptions records = invocation.as(RecordOptions.class);
    // Supports that name one spectrum share one object, so the rules are prepared for it once.
    Map<List<Object>, Spectrum> read = new HashMap<>();
    List<Support> all = new ArrayList<>();
    for (Map.Entry<String, SupportEntry> named : supports.entrySet()) {
      SupportEntry entry = named.getValue();
      Support support = Support.of(named.getKey(), entry.nodes());
      support = entry.group() == null ? support : support.withGroup(entry.group());
      for (Map.Entry<Component, SpectrumValue> given : entry.spectra().entrySet()) {
        boolean vertical = given.getKey() == Component.VERTICAL;
        try {
          support =
              support.withSpectrum(
                  given.getKey(),
                  read.computeIfAbsent(
                      List.of(given.getValue(), vertical),
                      key -> records.spectrum(given.getValue(), vertical, invocation)));
        } catch (InputException e) {
          throw new InputException("the support '" + named.getKey() + "': " + e.getMessage(), e);
        }
      }
      if (entry.displacement() != null) {
        for (Map.Entry<Axis, Double> peak : entry.displacement().as(Node::number).entrySet()) {
          support = support.withDisplacement(peak.getKey(), peak.getValue());
        }
      }
      all.add(support);
    }
    analysis.supports(all);
  }

  /**
   * Refuses something that holds only under one ground motion, if the job has supports.
   *
   * @param what such as an option's name
   */
  public void refuse(String what, String reason) {
    if (!supports.isEmpty()) {
      throw new InputException(what + " cannot be used with supports, since " + reason);
    }
  }
}
