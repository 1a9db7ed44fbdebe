package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** Makes the responses of a solution, giving only those that pass their checks. */
final class Assembly {
  /** The components of stress, in the order of a results file. */
  static final List<String> STRESSES = List.of("sxx", "syy", "szz", "sxy", "syz", "szx");

  /** The check cannot see the hidden freedoms of C3D8I elements, which alone account for 3 %. */
  private static final double STATIC_TOLERANCE = 0.05;

  private static final double HOURGLASS_RATIO = 1.15;
  private static final double HALF = Math.sqrt(0.5);
  private static final double THREE = Math.sqrt(3);

  /** σ² = ½[(σxx − σyy)² + (σyy − σzz)² + (σzz − σxx)²] + 3(σxy² + σyz² + σzx²). */
  private static final double[][] VON_MISES = {
    {HALF, -HALF, 0, 0, 0, 0}, {0, HALF, -HALF, 0, 0, 0}, {-HALF, 0, HALF, 0, 0, 0},
    {0, 0, 0, THREE, 0, 0}, {0, 0, 0, 0, THREE, 0}, {0, 0, 0, 0, 0, THREE}
  };

  private final Solution solution;
  private final Notes notes;
  private final MeshInertia inertia;
  private final Participation participation;
  private final List<CalculixModel.Response> responses = new ArrayList<>();
  private final List<ResponseNorm> norms = new ArrayList<>();

  private Assembly(Solution solution, Notes notes) {
    this.solution = solution;
    this.notes = notes;
    inertia =
        MeshInertia.of(
            solution.mesh(),
            solution.joints(),
            solution.modes(),
            solution.structure().orElse(null));
    participation = Participation.establish(solution, inertia, notes);
  }

  static ModalModel model(Solution solution, ModelRequest request) {
    Assembly assembly = new Assembly(solution, request.notes());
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
        assembly.staticsHold());
  }

  /** Returns the modes alone, and reports nothing. */
  static ModeSet modes(Solution solution, ModelRequest request) {
    return new Assembly(solution, new NoteLog()).modes(request);
  }

  private ModeSet modes(ModelRequest request) {
    return participation
        .modeSet(solution.omega(), request.requireLengthUnit().gravity())
        .withVertical(vertical(solution, request));
  }

  private static Axis vertical(Solution solution, ModelRequest request) {
    return request
        .vertical()
        .orElse(solution.joints().all().stream().anyMatch(Joints.Joint::plane) ? Axis.Y : Axis.Z);
  }

  private void checkHourglassing(Structure structure) {
    if (structure.mesh().elements.values().stream().anyMatch(DeckMesh.Member::isReduced)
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
      responses.add(
          base("base", -1, "f" + axis, participation.factors(), inertia.staticForces, axis));
    }
    if (participation.meshAgrees() && !solution.preloaded()) {
      for (Axis axis : Axis.values()) {
        responses.add(base("base", -1, "m" + axis, inertia.moments, inertia.staticMoments, axis));
      }
    }
  }

  /** The ground balances the inertia forces ω² M φ. */
  private CalculixModel.Response base(
      String group, int id, String component, double[][] modal, double[][] statics, Axis axis) {
    int k = axis.ordinal();
    double[] omega = solution.omega();
    return new CalculixModel.Response(
        group,
        id,
        component,
        ResponseKind.FORCE,
        j -> -omega[j] * omega[j] * modal[j][k],
        along -> -statics[along][k]);
  }

  private void addReactions() {
    Map<Axis, Reactions.Verdict> verdicts = new EnumMap<>(Axis.class);
    Arrays.stream(Axis.values())
        .forEach(
            axis ->
                verdicts.put(
                    axis, Reactions.judge(solution, participation.factors(), axis, notes)));
    for (Joints.Joint joint : solution.joints().supports()) {
      verdicts.forEach(
          (axis, verdict) -> {
            int k = axis.ordinal();
            if (joint.isHeldAlong(k) && verdict != Reactions.Verdict.UNSOUND) {
              responses.add(
                  verdict == Reactions.Verdict.SOUND
                      ? read(
                          "reaction",
                          joint.id(),
                          "f" + axis,
                          ResponseKind.FORCE,
                          frame -> joint.reaction(frame)[k])
                      : base(
                          "reaction",
                          joint.id(),
                          "f" + axis,
                          participation.factors(),
                          inertia.staticForces,
                          axis));
            }
          });
    }
  }

  private void addMotions() {
    List<Frame> modes = solution.modes();
    for (Joints.Joint joint : solution.joints().all()) {
      int[] nodes = joint.nodes();
      if (!solution.has(Frame.Quantity.DISP, nodes)) {
        continue;
      }
      for (int k = 0; k < 3; k++) {
        int axis = k;
        responses.add(
            read(
                "node",
                joint.id(),
                List.of("ux", "uy", "uz").get(k),
                ResponseKind.DISPLACEMENT,
                frame -> frame.displacement().mean(nodes, axis)));
      }
      for (int k = 0; k < 3; k++) {
        int axis = k;
        responses.add(
            new CalculixModel.Response(
                "node",
                joint.id(),
                List.of("ax", "ay", "az").get(k),
                ResponseKind.ACCELERATION,
                j ->
                    modes.get(j).displacement().mean(nodes, axis)
                        * modes.get(j).omega
                        * modes.get(j).omega,
                along -> along == axis ? 1 : 0));
      }
    }
  }

  private void addStresses() {
    StressPoints.of(solution, notes)
        .forEach(
            (id, nodes) -> {
              int first = responses.size();
              for (int c = 0; c < STRESSES.size(); c++) {
                int component = c;
                responses.add(
                    read(
                        "stress",
                        id,
                        STRESSES.get(c),
                        ResponseKind.STRESS,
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

  private CalculixModel.Response read(
      String group, int id, String component, ResponseKind kind, ToDoubleFunction<Frame> value) {
    List<Frame> modes = solution.modes();
    List<Frame> statics = solution.statics();
    return new CalculixModel.Response(
        group,
        id,
        component,
        kind,
        j -> value.applyAsDouble(modes.get(j)),
        k -> value.applyAsDouble(statics.get(k)));
  }
}
