package released;

import java.nio.file.*;
import java.util.*;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.*;
import org.modecomb.spi.*;

/** Calls the released API, and prints its results as CSV. It runs in the release's folder. */
public final class Host {
  public static void main(String[] args) throws Exception {
    NoteLog notes = new NoteLog();
    Rules rules = Rules.load().plusFolder(Path.of("rules"));
    Analysis analysis =
        Analysis.builder(notes)
            .rules(rules)
            .spectrum(Spectra.parse("site.csv", Path.of("."), Map.of(), notes))
            .spectrum(
                Component.SECOND, Spectra.of(new double[] {0, 9}, new double[] {0.5, 0.1}, notes))
            .modalRules(rules.modal("taper").info().id(), "cqc")
            .spatialRules("cqc3", "100-30-30")
            .directions(Axis.X, Axis.Y)
            .vertical(Axis.Z)
            .damping(Damping.rayleighAtPeriods(0.05, 0.5, 0.1))
            .missingMass(true)
            .sum("corner", Map.of("storey/1/drift-x", 1.0, "storey/1/twist", -6.0))
            .select("base/*", "corner")
            .directionalPeaks(true)
            .threads(2)
            .progress(Progress.NONE)
            .build();
    System.out.println("response,rule,spatial,peak,x,angle");
    Path saved = Files.createTempDirectory("host").resolve("saved.npz");
    try (ModalModel model = Models.open(analysis.request(Path.of("eccentric.json")).withModes(9))) {
      Archive.save(model, saved);
    }
    try (ModalModel model = Models.open(analysis.request(saved))) {
      analysis.run(model).stream().forEach(Host::print);
    }
    Files.delete(saved);
    Files.delete(saved.getParent());

    Analysis own = Analysis.builder(notes).spectrum(OwnSource.spectrum()).build();
    try (ModalModel model =
        Models.open(own.request(Path.of("a.own")).withLengthUnit(LengthUnit.MM))) {
      print(own.run(model).get("own"));
    }
  }

  private static void print(Result result) {
    System.out.println(
        String.join(
            ",",
            result.response(),
            result.rule(),
            result.spatial(),
            "" + result.peak().orElseThrow(),
            "" + result.peak(Axis.X).orElseThrow(),
            "" + result.angle().orElse(-1)));
  }
}
