package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** Makes the responses of a solution, giving only those that pass their checks. */
final class ResponseAssembly {
  static final List<String> DISPLACEMENTS = List.of("ux", "uy", "uz");
  static final List<String> ACCELERATIONS = List.of("ax", "ay", "az");

  /** The components of stress, in the order of a results file. */
  static final List<String> STRESSES = List.of("sxx", "syy", "szz", "sxy", "syz", "szx");

  /** How far the static steps may be from what the modes imply, on a coarse mesh. */
  private static final double STATIC_TOLERANCE = 0.05;

  private static final double HOURGLASS_RATIO = 1.15;
  private static final double HALF = Math.sqrt(0.5);
  private static final double THREE = Math.sqrt(3);

  /** σ² = ½[(σxx − σyy)² + (σyy − σzz)² + (σzz − σxx)²] + 3(σxy² + σyz² + σzx²). */
  private static final double[][] VON_MISES = {
    {HALF, -HALF, 0, 0, 0, 0}, {0, HALF, -HALF, 0, 0, 0}, {-HALF, 0, HALF, 0, 0, 0},
    {0, 0, 0, THREE, 0, 0}, {0, 0, 0, 0, THREE, 0}, {0, 0, 0, 0, 0, THREE}
  };

  private final CcxSolution solution;
  private final Notes notes;
  private final MeshInertia inertia;
  private final CheckedParticipation participation;
  private final List<MeshResponse> responses = new ArrayList<>();
  private final List<ResponseNorm> norms = new ArrayList<>();

  private ResponseAssembly(CcxSolution solution, Notes notes) {
    this.solution = solution;
    this.notes = notes;
    participation = CheckedParticipation.establish(solution, notes);
    inertia = participation.inertia();
  }

  static ModalModel model(CcxSolution solution, ModelRequest request) {
    ResponseAssembly assembly = new ResponseAssembly(solution, request.notes());
    solution.structure().ifPresent(assembly::checkHourglassing);
    assembly.addBase();
    assembly.addReactions();
    assembly.addMotions();
    assembly.addStresses();
    Axis vertical = vertical(solution, request);
    if (request.vertical().isEmpty()) {
      request
          .notes()
          .assume(
              "a deck does not say which way is up: "
                  + vertical
                  + " is taken as vertical; change that with --vertical");
    }
    return new CalculixModel(
        solution,
        assembly.modes(request),
        assembly.responses,
        assembly.norms,
        assembly.staticsHold(),
        Optional.of(MeshGeometry.of(solution)));
  }

  /** Returns the modes alone, and reports nothing. */
  static ModeSet modes(CcxSolution solution, ModelRequest request) {
    return new ResponseAssembly(solution, new NoteLog()).modes(request);
  }

  private ModeSet modes(ModelRequest request) {
    return participation
        .modeSet(solution.omega(), request.requireLengthUnit().gravity())
        .withVertical(vertical(solution, request));
  }

  private static Axis vertical(CcxSolution solution, ModelRequest request) {
    return request
        .vertical()
        .orElse(solution.joints().all().stream().anyMatch(Joints.Joint::plane) ? Axis.Y : Axis.Z);
  }

  private void checkHourglassing(DeckStructure structure) {
    if (structure.mesh().elements.values().stream().anyMatch(DeckMesh.DeckElement::isReduced)
        && inertia.hourglassing(structure) > HOURGLASS_RATIO) {
      notes.warn(
          "the mode shapes hourglass, or are too wavy for the mesh, so nodal displacements and accelerations may be far off. Refine the mesh, or use fully integrated elements");
    }
  }

  private boolean staticsHold() {
    boolean hold =
        solution.statics().size() == 3
            && participation.meshAgrees()
            && IntStream.range(0, 3)
                .allMatch(
                    k -> inertia.staticError(solution.statics().get(k), k) <= STATIC_TOLERANCE);
    if (!hold && !solution.finished() && !solution.preloaded()) {
      notes.warn(
          "there are no static responses, which missing mass needs: ccx's static steps failed, or did not match its modes");
    }
    return hold;
  }

  private void addBase() {
    for (Axis axis : Axis.values()) {
      responses.add(baseShear(Place.of(Place.Type.BASE, 0), axis));
    }
    if (participation.meshAgrees() && !solution.preloaded()) {
      for (Axis axis : Axis.values()) {
        responses.add(
            balancing(
                Place.of(Place.Type.BASE, 0).along(axis),
                "m" + axis,
                Quantity.MOMENT,
                inertia.moments,
                inertia.staticMoments));
      }
    }
  }

  private MeshResponse baseShear(Place place, Axis axis) {
    return balancing(
        place.along(axis),
        "f" + axis,
        Quantity.FORCE,
        participation.factors(),
        inertia.staticForces);
  }

  /** Returns what the ground exerts to balance a resultant of the inertia forces ω² M φ. */
  private MeshResponse balancing(
      Place place, String component, Quantity quantity, double[][] modal, double[][] statics) {
    int k = place.axis().orElseThrow().ordinal();
    double[] omega = solution.omega();
    return new MeshResponse(
        place,
        place.number(),
        component,
        quantity,
        j -> -omega[j] * omega[j] * modal[j][k],
        along -> -statics[along][k]);
  }

  private void addReactions() {
    Map<Axis, Reactions.Verdict> verdicts = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      verdicts.put(axis, Reactions.judge(solution, participation.factors(), axis, notes));
    }
    for (Joints.Joint joint : solution.joints().supports()) {
      Place place = Place.of(Place.Type.SUPPORT, joint.id());
      verdicts.forEach(
          (axis, verdict) -> {
            if (joint.isHeldAlong(axis.ordinal()) && verdict != Reactions.Verdict.UNSOUND) {
              responses.add(
                  verdict == Reactions.Verdict.SOUND
                      ? reaction(joint, place, axis)
                      : baseShear(place, axis));
            }
          });
    }
  }

  /** ccx's static forces leave out the inertia of the mass that sits on the support itself. */
  private MeshResponse reaction(Joints.Joint joint, Place place, Axis axis) {
    int k = axis.ordinal();
    return new MeshResponse(
        place.along(axis),
        joint.id(),
        "f" + axis,
        Quantity.FORCE,
        j -> joint.reaction(solution.modes().get(j))[k],
        along ->
            joint.reaction(solution.statics().get(along))[k]
                - inertia.loadOnSupport(joint, along)[k]);
  }

  private void addMotions() {
    List<ResultFrame> modes = solution.modes();
    for (Joints.Joint joint : solution.joints().all()) {
      CancelledException.check();
      int[] nodes = joint.nodes();
      if (!solution.has(ResultFrame.FieldName.DISP, nodes)) {
        continue;
      }
      List<Place> places =
          Arrays.stream(Axis.values()).map(Place.of(Place.Type.NODE, joint.id())::along).toList();
      for (Axis axis : Axis.values()) {
        int k = axis.ordinal();
        responses.add(
            read(
                places.get(k),
                joint.id(),
                DISPLACEMENTS.get(k),
                Quantity.LENGTH,
                frame -> frame.displacement().mean(nodes, k)));
      }
      for (Axis axis : Axis.values()) {
        int k = axis.ordinal();
        responses.add(
            new MeshResponse(
                places.get(k),
                joint.id(),
                ACCELERATIONS.get(k),
                Quantity.ACCELERATION,
                j -> modes.get(j).displacement().mean(nodes, k) * Math.pow(modes.get(j).omega, 2),
                along -> along == k ? 1 : 0));
      }
    }
  }

  private void addStresses() {
    StressPoints.of(solution, notes)
        .forEach(
            (id, nodes) -> {
              int first = responses.size();
              Place place = Place.of(Place.Type.NODE, solution.joints().of(nodes[0]).id());
              for (int c = 0; c < STRESSES.size(); c++) {
                int component = c;
                responses.add(
                    read(
                        place,
                        id,
                        STRESSES.get(c),
                        Quantity.STRESS,
                        frame -> frame.stress().mean(nodes, component)));
              }
              norms.add(
                  new ResponseNorm(
                      "stress/" + id + "/mises",
                      ResponseKind.STRESS,
                      IntStream.range(first, responses.size()).toArray(),
                      VON_MISES));
            });
  }

  private MeshResponse read(
      Place place,
      int id,
      String component,
      Quantity quantity,
      ToDoubleFunction<ResultFrame> value) {
    List<ResultFrame> modes = solution.modes();
    List<ResultFrame> statics = solution.statics();
    return new MeshResponse(
        place,
        id,
        component,
        quantity,
        j -> value.applyAsDouble(modes.get(j)),
        k -> value.applyAsDouble(statics.get(k)));
  }
}
