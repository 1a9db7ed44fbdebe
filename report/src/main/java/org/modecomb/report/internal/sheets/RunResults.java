package org.modecomb.report.internal.sheets;

import java.util.List;
import java.util.Set;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.report.internal.output.Document;
import org.modecomb.spi.Notes;

/** What {@code run} and {@code combine} found, as the report draws it. */
public record RunResults(Outcome outcome, List<DesignCheck> checks, List<String> explained) {
  /** Works out what the design options ask for, and adds all the sheets to a document. */
  public static Document document(
      Outcome outcome,
      Settings settings,
      List<Group> groups,
      Set<DesignCheck.Kind> kinds,
      List<String> explained,
      Document document,
      Notes notes) {
    Facts.ofOutcome(outcome, settings, document);
    PeakSheets peaks = new PeakSheets(outcome);
    document.sheet(peaks.whole(), peaks.summary());
    if (!outcome.loading().modes().isEmpty()) {
      ModeSheets modes = new ModeSheets(outcome.loading());
      document.sheet(modes.whole(), modes.summary(false));
    }
    List<DesignCheck> checks = checks(outcome, groups, kinds, notes);
    if (!checks.isEmpty()) {
      document.sheet(DesignSheet.whole(checks, kinds), DesignSheet.summary(checks, kinds));
    }
    if (!explained.isEmpty()) {
      ContributionSheet contributions = new ContributionSheet(outcome, explained);
      document.sheet(contributions.whole(), contributions.summary());
    }
    return document.subject(new RunResults(outcome, checks, explained));
  }

  private static List<DesignCheck> checks(
      Outcome outcome, List<Group> groups, Set<DesignCheck.Kind> kinds, Notes notes) {
    if (groups.isEmpty()) {
      return List.of();
    }
    if (kinds.contains(DesignCheck.Kind.PERMUTATION)) {
      notes.warn(
          "the 24 permutations are not design cases: a capacity can enclose them all and still fail the design sets");
    }
    if ((kinds.contains(DesignCheck.Kind.CONCURRENT) || kinds.contains(DesignCheck.Kind.ENVELOPE))
        && !outcome.peaks().stream().allMatch(p -> p.rule().isQuadratic())) {
      notes.assume(
          "concurrent values and envelopes need modal peaks and a quadratic modal rule, and are left out where there is none");
    }
    return outcome.peaks().stream()
        .flatMap(peaks -> DesignCheck.of(groups, peaks, notes).stream())
        .toList();
  }
}
