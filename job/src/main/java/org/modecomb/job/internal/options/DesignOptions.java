package org.modecomb.job.internal.options;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.CombinationTable;
import org.modecomb.design.DesignGroup;
import org.modecomb.design.DesignSet;
import org.modecomb.design.DesignSets;
import org.modecomb.design.DriftCriteria;
import org.modecomb.design.LoadCombination;
import org.modecomb.design.StoreyTable;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.files.Node;
import org.modecomb.job.internal.values.ByAxis;
import org.modecomb.job.internal.values.Combinations;
import org.modecomb.job.internal.values.MinimumShear;
import org.modecomb.job.internal.values.NamedLists;
import org.modecomb.job.internal.values.Schema;
import org.modecomb.report.Report;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** What designers do with the peaks. */
public record DesignOptions(
    @Help(
            label = "x=V,y=V",
            text =
                "Scale the response to each direction up until its base shear reaches V, or with elf:ta=SECONDS, ASCE 7's equivalent lateral force.")
        @Nullable MinimumShear minBaseShear,
    @Help(text = "Leave displacements and drifts out of that scaling.") boolean unscaledDrifts,
    @Help(
            label = "x=NAME,y=NAME",
            text = "The responses that are the base shears. Default: base/fx and so on.")
        @Nullable ByAxis baseShear,
    @Help(
            label = "MODE",
            text =
                "Add signed peaks, by a mode's number or 'dominant': the one with the most mass in each direction.")
        @Schema("{'anyOf': [{'const': 'dominant'}, {'type': 'integer', 'minimum': 1}]}")
        @Nullable String signBy,
    @Help(
            label = "RESPONSE",
            text = "Show which modes and pairs of modes make up this response's peak. Repeatable.")
        List<String> explain,
    @Help(
            label = "COMBINATION",
            plural = "combinations",
            text =
                "Factored gravity and earthquake: NAME:1=1.2,2=0.5,E=1.3, by the tags of the patterns, or G for all. Repeatable.")
        Combinations combination,
    @Help(
            label = "GROUP",
            plural = "groups",
            text =
                "Responses that interact in one check: NAME:RESPONSE[=STATIC],... With * in each, a group on every member. Repeatable.")
        NamedLists group,
    @Help(
            label = "KIND",
            text =
                "What to list for each group: design, concurrent, envelope, permutation. Default: design,concurrent.")
        List<DesignSet.Kind> sets,
    @Help(
            label = "COMBINATION",
            text = "The combinations that the groups' sets lie about. Repeatable. Default: all.")
        List<String> setsAbout,
    @Help(text = "Leave out each direction's own peak, which is faster on very large models.")
        boolean peakOnly) {

  public DesignOptions {
    group = Objects.requireNonNullElse(group, NamedLists.NONE);
    if (group.lists().isEmpty() && !sets.isEmpty()) {
      throw new InputException("--sets needs a --group, such as --group column:N=400,My");
    }
    combination = Objects.requireNonNullElse(combination, Combinations.NONE);
    if (!setsAbout.isEmpty() && (group.lists().isEmpty() || combination.all().isEmpty())) {
      throw new InputException("--sets-about needs a --group and a --combination");
    }
    List<String> names = combination.all().stream().map(LoadCombination::name).toList();
    for (String name : setsAbout) {
      if (!names.contains(name)) {
        throw InputException.unknown("combination", name, names);
      }
    }
    if (signBy != null && !signBy.matches("(?i)dominant|[1-9]\\d{0,8}")) {
      throw new InputException(
          "--sign-by takes 'dominant' or a mode's number, but is '" + signBy + "'");
    }
  }

  /** Adds the options that change the analysis. */
  public void addTo(Analysis.Builder analysis) {
    analysis.directionalPeaks(!peakOnly);
    if (minBaseShear != null) {
      minBaseShear.addTo(analysis);
    }
    if (unscaledDrifts) {
      analysis.unscaledDrifts();
    }
    if (baseShear != null) {
      baseShear.as(Node::text).forEach(analysis::baseShear);
    }
    if ("dominant".equalsIgnoreCase(signBy)) {
      analysis.signByDominantMode();
    } else if (signBy != null) {
      analysis.signByMode(Integer.parseInt(signBy));
    }
  }

  /** Returns a request for a model that holds the loads of the combinations. */
  public ModelRequest request(ModelRequest request) {
    ModelRequest adapted = request;
    for (LoadCombination one : combination.all()) {
      adapted = one.request(adapted);
    }
    return adapted;
  }

  /** Returns the sets of values for the groups, if there are any. */
  private DesignSets designSets(Results results, Notes notes) {
    List<DesignGroup> groups =
        group.lists().stream().map(list -> DesignGroup.of(list.name(), list.items())).toList();
    List<LoadCombination> about =
        combination.all().stream()
            .filter(one -> setsAbout.isEmpty() || setsAbout.contains(one.name()))
            .toList();
    return DesignSets.about(about, results, groups, Set.copyOf(sets), notes);
  }

  /**
   * Adds an analysis to a report, with the storeys, and the combinations, design sets and the
   * contributions that are asked for.
   */
  public void report(Results results, DriftCriteria drifts, Report.Builder report, Notes notes) {
    report
        .add(results)
        .add(StoreyTable.of(results, drifts, notes))
        .add(CombinationTable.of(results, combination.all(), notes))
        .add(designSets(results, notes))
        .addContributions(results, explain);
  }

  /** Refuses the results that hold only under one ground motion, if there are supports. */
  public void checkAgainst(SupportOptions supports) {
    if (!explain.isEmpty()) {
      supports.refuse(
          "--explain",
          "a mode has another peak under each of them: the sheet 'support-shares' shows what each support gives");
    }
    for (DesignSet.Kind kind : List.of(DesignSet.Kind.CONCURRENT, DesignSet.Kind.ENVELOPE)) {
      if (sets.contains(kind)) {
        supports.refuse(
            "--sets " + kind.name().toLowerCase(Locale.ROOT),
            "a support rule does not say which values occur together: use --sets design");
      }
    }
  }
}
