package org.modecomb.job.internal.tasks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.engine.internal.analysis.EngineAccess;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.job.internal.options.DesignOptions;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.RunResults;
import org.modecomb.spi.Notes;

/** Hands the results of {@code run} and {@code combine} to the report. */
final class RunSheets {
  private RunSheets() {}

  static Document addTo(
      Document document,
      Analysis.Builder analysis,
      Results results,
      DesignOptions design,
      Notes notes) {
    Outcome outcome = EngineAccess.get().outcome(results);
    List<Group> groups =
        design.group().lists().stream()
            .flatMap(
                list ->
                    Group.find(list.name(), list.items(), outcome.loading().responses(), notes)
                        .stream())
            .toList();
    Set<DesignCheck.Kind> kinds = EnumSet.noneOf(DesignCheck.Kind.class);
    design
        .designSets(results, notes)
        .kinds()
        .forEach(kind -> kinds.add(DesignCheck.Kind.valueOf(kind.name())));
    return RunResults.document(
        outcome,
        EngineAccess.get().settings(analysis),
        groups,
        kinds,
        design.explain(),
        document,
        notes);
  }
}
