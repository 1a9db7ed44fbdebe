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
  /** The search for enough mass stops here, since all results are held in memory. */
  private static final int MOST_AUTOMATIC = 384;

  /**
   * Spare modes show a repeated pair that the count splits, and an elastic mode after six rigid.
   */
  private static final int SPARE = 2;

  private static final int LEAST_COMPUTED = 7;

  private final ModelRequest request;
  private final Structure structure;
  private final FrequencyStep step;

  private DeckRun(ModelRequest request) {
    this.request = request;
    step = FrequencyStep.choose(Deck.read(request.file(), request.notes()), request);
    structure = Structure.of(step);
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
    Solution solution = solve(Math.max(asked + SPARE, LEAST_COMPUTED), counted.notes());
    if (solution.modes().size() < asked) {
      counted
          .notes()
          .warn("ccx computes only " + solution.modes().size() + " modes for a model this small");
    }
    return Assembly.model(
        solution.first(ModeSelection.ofSolved(solution.omega(), counted)), counted);
  }

  private ModalModel withEnoughMass() {
    List<Solution> last = new ArrayList<>();
    int count =
        ModeSelection.search(
            request,
            MOST_AUTOMATIC,
            wanted -> {
              last.clear();
              last.add(solve(wanted, request.notes()));
              return Assembly.modes(last.get(0), request);
            });
    request
        .notes()
        .assume(
            "the deck gives no number of modes, so the search for 90 % of the mass chose it: "
                + count
                + "; change that with --modes");
    return Assembly.model(last.get(0).first(count), request);
  }

  /** Runs ccx for so many modes, or for as many as it can compute. */
  private Solution solve(int wanted, Notes notes) {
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

  private Solution read(Ccx ccx, Notes notes) {
    int number = step.preloaded() ? step.index() + 1 : 1;
    if (!ccx.completed(number) || ccx.frd().toFile().length() == 0) {
      throw ccx.failure(request.file());
    }
    ccx.passWarnings(notes);
    Frd frd = Frd.read(ccx.frd(), pointMassNodes(), true);
    List<Frame> computed = frd.modes(number);
    if (computed.isEmpty()) {
      throw ccx.failure(request.file());
    }
    Solution.checkStable(request.file(), computed);
    Optional<Dat> dat = Dat.read(ccx.dat(), computed);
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
    List<Frame> statics = ccx.completed(number + 3) ? frd.after(number) : List.of();
    statics.forEach(frame -> frame.scale(1 / JobDeck.ACCELERATION));
    Joints joints = new Joints(frd.mesh(), computed, structure);
    AxialSprings.restoreForces(structure, joints, computed);
    ClampedBeams.restoreForces(structure, joints, frd.frames());
    return new Solution(
        request.file(), frd.mesh(), joints, computed, statics, Optional.of(structure), dat, false);
  }

  /** Returns the nodes of point masses, less those that ccx expands. */
  private Map<Integer, double[]> pointMassNodes() {
    Map<Integer, double[]> nodes = new TreeMap<>();
    structure.mass().points.keySet().forEach(id -> nodes.put(id, structure.mesh().position(id)));
    structure.mesh().elements.values().stream()
        .filter(DeckMesh.Member::isExpanded)
        .flatMapToInt(element -> Arrays.stream(element.nodes()))
        .forEach(nodes::remove);
    return nodes;
  }

  private static void addPointMasses(Dat dat, Frd frd) {
    for (int i = 0; i < Math.min(dat.pointMasses.size(), frd.frames().size()); i++) {
      Field displacement = frd.frames().get(i).displacement();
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
