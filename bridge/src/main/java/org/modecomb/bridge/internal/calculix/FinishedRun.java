package org.modecomb.bridge.internal.calculix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Gets the modes from the results of a run that the user made. */
final class FinishedRun {
  private FinishedRun() {}

  static ModalModel open(ModelRequest request) {
    Path file = request.file();
    FrdResults frd = FrdResults.read(file, Map.of(), false);
    if (frd.frequencySteps().isEmpty()) {
      throw new InputException(
          file
              + " holds no modes. It needs a *FREQUENCY step with *NODE FILE for U and RF; or give the .inp file as the model");
    }
    int step = FrequencyStep.choose(frd.frequencySteps(), request);
    List<ResultFrame> computed = frd.modes(step);
    CcxSolution.checkStable(file, computed);
    warnOfGaps(computed, request.notes());
    Optional<DeckStructure> structure =
        beside(file, "inp").map(deck -> structure(deck, step, frd.mesh(), request));
    Optional<DatFile> dat =
        beside(file, "dat")
            .map(
                printed ->
                    DatFile.read(printed, computed)
                        .orElseThrow(() -> stale(printed, file, "its frequencies differ")));
    if (structure.isEmpty()) {
      request
          .notes()
          .assume(
              "no .inp file is beside "
                  + file.getFileName()
                  + ", so supports are where no mode moves, results are taken to be in global axes, and nodes keep their numbers in the results");
    }
    double[] omega = computed.stream().mapToDouble(mode -> mode.omega).toArray();
    if (omega.length < request.modes().orElse(0)) {
      request
          .notes()
          .warn(
              file.getFileName()
                  + " holds only "
                  + omega.length
                  + " modes. For more, give the .inp file as the model");
    }
    int kept = ModeSelection.ofSolved(omega, request);
    Joints joints = new Joints(frd.mesh(), computed, structure.orElse(null));
    structure.ifPresent(known -> AxialSprings.restoreForces(known, joints, computed));
    structure.ifPresent(known -> ClampedBeams.restoreForces(known, joints, computed));
    return ResponseAssembly.model(
        new CcxSolution(
            file, frd.mesh(), joints, computed.subList(0, kept), List.of(), structure, dat, true),
        request);
  }

  /** Returns the file of the same job with another extension, if it exists. */
  static Optional<Path> beside(Path file, String extension) {
    String name = file.getFileName().toString();
    String stem = name.substring(0, name.lastIndexOf('.') + 1);
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(end -> file.resolveSibling(stem + end))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static void warnOfGaps(List<ResultFrame> modes, Notes notes) {
    if (modes.get(modes.size() - 1).mode != modes.size()) {
      notes.warn(
          "the results skip some of the lowest modes: they hold "
              + modes.size()
              + " of the first "
              + modes.get(modes.size() - 1).mode
              + ". The peaks lack the others. Remove the frequency range from *FREQUENCY, and FREQUENCY= from *NODE FILE");
    }
  }

  private static DeckStructure structure(Path file, int number, Mesh mesh, ModelRequest request) {
    Deck deck = Deck.read(file, request.notes());
    FrequencyStep step =
        new FrequencyStep(deck, Math.max(0, Math.min(number - 1, deck.steps().size())));
    if (step.frequency().isEmpty()) {
      throw stale(file, request.file(), "its step " + number + " is not a *FREQUENCY step");
    }
    DeckStructure structure = DeckStructure.of(step);
    step.history()
        .filter(card -> card.value("GLOBAL").equals("NO"))
        .forEach(
            card -> {
              boolean local =
                  card.is("NODEFILE") ? !deck.cards("TRANSFORM").isEmpty() : card.is("ELFILE");
              if (local) {
                throw card.error(
                    "GLOBAL=NO puts the results in local axes. Remove it, or give the .inp file as the model");
              }
            });
    for (int node = 0; node < mesh.size(); node++) {
      double[] position = structure.mesh().nodes.get(mesh.id(node));
      if (position != null) {
        if (Vectors.distance(position, mesh.position(node))
            > 1e-3 * Vectors.length(position) + 1e-9) {
          throw stale(file, request.file(), "node " + mesh.id(node) + " is elsewhere");
        }
        mesh.put(mesh.id(node), position);
      }
    }
    return structure;
  }

  private static InputException stale(Path other, Path results, String evidence) {
    return new InputException(
        other
            + " is not from the run that wrote "
            + results.getFileName()
            + ": "
            + evidence
            + ". Run ccx again, or move it away");
  }
}
