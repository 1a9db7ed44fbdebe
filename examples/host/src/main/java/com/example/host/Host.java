package com.example.host;

import java.nio.file.Path;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.Results;
import org.modecomb.engine.Rules;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;

/** Prints a model's base shear by a rule that it finds in a folder of JARs. */
public final class Host {
  private Host() {}

  public static void main(String[] args) {
    if (args.length != 3) {
      System.err.println("usage: Host MODEL RULES-FOLDER MODAL-RULE");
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
    }
    notes.warnings().forEach(System.err::println);
    notes.assumptions().forEach(System.err::println);
  }
}
