package com.example.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.modecomb.design.DesignGroup;
import org.modecomb.design.DesignSet;
import org.modecomb.design.DesignSets;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.Results;
import org.modecomb.engine.Rules;
import org.modecomb.engine.Spectra;
import org.modecomb.report.Report;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;

/**
 * Prints a model's base shear by a rule that it finds in a folder of JARs. Given a folder for the
 * results, it also lists the design sets of the footing, and writes a report.
 */
public final class Host {
  private Host() {}

  public static void main(String[] args) {
    if (args.length != 3 && args.length != 4) {
      System.err.println("usage: Host MODEL RULES-FOLDER MODAL-RULE [RESULTS-FOLDER]");
      System.exit(2);
    }
    NoteLog notes = new NoteLog();
    Analysis analysis =
        Analysis.builder(notes)
            .rules(Rules.load().plusFolder(Path.of(args[1])))
            .spectrum(Spectra.parse("ec8:type=1,ground=B,ag=0.3", notes))
            .modalRules(args[2])
            .spatialRules("cqc3:gamma=0.5")
            .build();
    try (ModalModel model = Models.open(analysis.request(Path.of(args[0])))) {
      Results results = analysis.run(model);
      System.out.println(results.get("base/fx").peak().orElseThrow());
      if (args.length == 4) {
        design(results, Path.of(args[3]), notes);
      }
    }
    notes.warnings().forEach(System.err::println);
    notes.assumptions().forEach(System.err::println);
  }

  /** The model must still be open, since the report reads its mode shapes. */
  private static void design(Results results, Path folder, NoteLog notes) {
    DesignGroup footing = DesignGroup.of("footing", "base/fx", "base/my");
    DesignSets sets =
        DesignSets.of(results, List.of(footing), Set.of(DesignSet.Kind.DESIGN), notes);
    for (DesignSet set : sets.checks().get(0).sets(DesignSet.Kind.DESIGN)) {
      System.out.println(set.name() + ": " + Arrays.toString(set.values()));
    }
    Report.builder().title("Footing F1").add(results).add(sets).build(notes).writeFolder(folder);
  }
}
