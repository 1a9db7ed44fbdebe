package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modecomb.files.Scratch;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Gets the modes of a deck by running ccx. */
final class DeckRun {
  /** Stresses need more modes than the base shear does, so the search keeps at least these. */
  private static final int LEAST_AUTOMATIC = 12;

  /** The search for enough mass stops here, since all results are held in memory. */
  private static final int MOST_AUTOMATIC = 384;

  /**
   * Spare modes show a repeated pair that the count splits, and an elastic mode after six rigid.
   */
  private static final int SPARE = 2;

  private static final int LEAST_COMPUTED = 7;

  private final ModelRequest request;
  private final DeckStructure structure;
  private final FrequencyStep step;

  private DeckRun(ModelRequest request) {
    this.request = request;
    step = FrequencyStep.choose(Deck.read(request.file(), request.notes()), request);
    structure = DeckStructure.of(step);
  }

  static ModalModel open(ModelRequest request) {
    DeckRun run = new DeckRun(request);
    run.checkSupported();
    JobDeck.describe(run.step, request.notes());
    Optional<Integer> own = run.step.count();
    if (request.modes().isPresent()) {
      int asked = request.modes().getAsInt();
      own.filter(count -> count != asked)
          .ifPresent(
              count ->
                  request
                      .notes()
                      .assume("the deck's " + count + " modes were changed to " + asked));
      return run.withCount(request);
    }
    if (own.isPresent()) {
      request
          .notes()
          .assume(
              "the deck's own count of "
                  + own.get()
                  + (own.get() == 1 ? " mode" : " modes")
                  + " is used; change it with --modes");
      return ModelFinisher.finish(
          request.withModes(Math.min(own.get(), ModeSet.MOST_MODES)), run::withCount);
    }
    return run.withEnoughMass();
  }

  private void checkSupported() {
    if (structure.held().isEmpty() && !structure.hasElement("SPRING1")) {
      throw new InputException(
          request.file() + " has no supports. An earthquake acts through them: add a *BOUNDARY");
    }
  }

  private ModalModel withCount(ModelRequest counted) {
    int asked = counted.modes().orElseThrow();
    CcxSolution solution = solve(Math.max(asked + SPARE, LEAST_COMPUTED), counted.notes());
    if (solution.modes().size() < asked) {
      counted
          .notes()
          .warn("ccx computes only " + solution.modes().size() + " modes for a model this small");
    }
    return ResponseAssembly.model(
        solution.first(ModeSelection.ofSolved(solution.omega(), counted)), counted);
  }

  private ModalModel withEnoughMass() {
    List<CcxSolution> last = new ArrayList<>();
    int enough =
        ModeSelection.search(
            request,
            MOST_AUTOMATIC,
            wanted -> {
              last.clear();
              last.add(solve(wanted, request.notes()));
              return ResponseAssembly.modes(last.get(0), request);
            });
    double[] omega = last.get(0).omega();
    int count =
        Math.max(enough, ModeSelection.withRepeats(omega, Math.min(LEAST_AUTOMATIC, omega.length)));
    request
        .notes()
        .assume(
            "the deck gives no number of modes, so a frequency step was run for "
                + count
                + ", chosen to reach 90 % of the mass; change that with --modes");
    return ResponseAssembly.model(last.get(0).first(count), request);
  }

  /** Runs ccx for so many modes, or for as many as it can compute. */
  private CcxSolution solve(int wanted, Notes notes) {
    int count = wanted;
    while (true) {
      try (Scratch scratch = Scratch.create()) {
        Ccx ccx = Ccx.run(JobDeck.lines(structure, count), scratch.path(), request);
        if (!ccx.tooManyModes()) {
          return read(ccx, notes);
        }
        if (ccx.mostModes() < 1 || ccx.mostModes() >= count) {
          throw new InputException(
              request.file()
                  + " has too few degrees of freedom for ccx, which needs five for each mode");
        }
        count = ccx.mostModes();
      }
    }
  }

  private CcxSolution read(Ccx ccx, Notes notes) {
    int number = step.preloaded() ? step.index() + 1 : 1;
    if (!ccx.completed(number) || ccx.frd().toFile().length() == 0) {
      throw ccx.failure(request.file());
    }
    ccx.passWarnings(notes);
    FrdResults frd = FrdResults.read(ccx.frd(), pointMassNodes(), true);
    List<ResultFrame> computed = frd.modes(number);
    if (computed.isEmpty()) {
      throw ccx.failure(request.file());
    }
    CcxSolution.checkStable(request.file(), computed);
    Optional<DatFile> dat = DatFile.read(ccx.dat(), computed);
    dat.ifPresent(printed -> addPointMasses(printed, frd));
    structure
        .mesh()
        .nodes
        .forEach(
            (id, position) -> {
              if (frd.mesh().indexOf(id) >= 0) {
                frd.mesh().put(id, position);
              }
            });
    List<ResultFrame> statics = ccx.completed(number + 3) ? frd.after(number) : List.of();
    statics.forEach(frame -> frame.scale(1 / JobDeck.ACCELERATION));
    Joints joints = new Joints(frd.mesh(), computed, structure);
    AxialSprings.restoreForces(structure, joints, computed);
    ClampedBeams.restoreForces(structure, joints, frd.frames());
    return new CcxSolution(
        request.file(), frd.mesh(), joints, computed, statics, Optional.of(structure), dat, false);
  }

  /** Returns the nodes of point masses, less those that ccx expands. */
  private Map<Integer, double[]> pointMassNodes() {
    Map<Integer, double[]> nodes = new TreeMap<>();
    structure.mass().points.keySet().forEach(id -> nodes.put(id, structure.mesh().position(id)));
    structure.mesh().elements.values().stream()
        .filter(DeckMesh.DeckElement::isExpanded)
        .flatMapToInt(element -> Arrays.stream(element.nodes()))
        .forEach(nodes::remove);
    return nodes;
  }

  private static void addPointMasses(DatFile dat, FrdResults frd) {
    for (int i = 0; i < Math.min(dat.pointMasses.size(), frd.frames().size()); i++) {
      NodalField displacement = frd.frames().get(i).displacement();
      dat.pointMasses
          .get(i)
          .forEach(
              (id, values) -> {
                int node = frd.mesh().indexOf(id);
                if (node >= 0 && !displacement.has(node)) {
                  displacement.set(node, values);
                }
              });
    }
  }
}
