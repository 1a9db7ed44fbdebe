package org.modecomb.bridge.internal.opensees;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.building.DriftPairs;
import org.modecomb.bridge.internal.opensees.building.GravityPatterns;
import org.modecomb.bridge.internal.opensees.building.Stations;
import org.modecomb.bridge.internal.opensees.building.Storeys;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.MassReader;
import org.modecomb.bridge.internal.opensees.domain.Mechanisms;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.RestraintNotes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.BaseResponses;
import org.modecomb.bridge.internal.opensees.responses.ElementResponses;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.responses.NodeResponses;
import org.modecomb.bridge.internal.opensees.responses.Outline;
import org.modecomb.bridge.internal.opensees.responses.SupportCases;
import org.modecomb.bridge.internal.opensees.script.LengthUnitCheck;
import org.modecomb.bridge.internal.opensees.script.ScriptDamping;
import org.modecomb.bridge.internal.opensees.script.ScriptHistory;
import org.modecomb.bridge.internal.opensees.script.StateReview;
import org.modecomb.bridge.internal.opensees.solution.Amplitudes;
import org.modecomb.bridge.internal.opensees.solution.BaseState;
import org.modecomb.bridge.internal.opensees.solution.Dampers;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.LoadCases;
import org.modecomb.bridge.internal.opensees.solution.LoadProbe;
import org.modecomb.bridge.internal.opensees.solution.ModeSearch;
import org.modecomb.bridge.internal.opensees.solution.ModeShapes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.bridge.internal.opensees.solution.StaticAnalysis;
import org.modecomb.bridge.internal.opensees.solution.StructureAtRest;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/**
 * Turns the model in an OpenSees interpreter into a modal model.
 *
 * <p>It uses neither {@code modalProperties}, which loses mass on constrained nodes, nor {@code
 * responseSpectrumAnalysis}, which leaves element loads in the modal forces. Instead it measures
 * the mass matrix, and loads the model with each mode's inertia forces.
 */
public final class Extraction {
  static final String ELEMENT_RESPONSES = "element-responses";

  /** Asks where the time went. It is an option so that results are otherwise the same each run. */
  static final String TIMING = "timing";

  private final Commands ops;
  private final ModelRequest request;
  private final ScriptHistory history;
  private final Notes notes;
  private final double gravity;
  private final Nodes nodes;
  private final Axis vertical;
  private double searchSeconds;
  private double modalSeconds;

  private Extraction(Commands ops, ModelRequest request, ScriptHistory history) {
    this.history = history;
    this.ops = ops;
    this.request = request;
    notes = request.notes();
    gravity = request.requireLengthUnit().gravity();
    nodes = new Nodes(ops);
    vertical = request.vertical().orElse(nodes.dimensions() == 2 ? Axis.Y : Axis.Z);
  }

  /** Returns the modal model. The OpenSees model loses its recorders and its analysis. */
  public static ModalModel run(Commands ops, ModelRequest request, ScriptHistory history) {
    return new Extraction(ops, request, history).extract();
  }

  /** Returns what the modal model consists of. Its responses come in this order. */
  private List<ModelPart> parts(SupportCases supports) {
    GravityPatterns patterns = new GravityPatterns(request, history);
    return List.of(
        new BaseResponses(notes),
        new Storeys(request, ops, nodes, vertical),
        new DriftPairs(request, nodes, vertical),
        new NodeResponses(),
        new ElementResponses(),
        new Stations(request, patterns),
        patterns,
        supports,
        new StateReview(history, ops, nodes, notes),
        new LengthUnitCheck(request),
        new ScriptDamping(history, request),
        history,
        new Outline());
  }

  private ModalModel extract() {
    long start = System.nanoTime();
    SupportCases supports = new SupportCases(request, vertical);
    List<ModelPart> parts = parts(supports);
    Elements elements = new Elements(ops, nodes);
    BaseState state = new BaseState(ops, nodes, notes);
    Restraints listed = state.freeze();
    StructureAtRest structure = bringToRest(elements, state, listed);

    long searchStart = System.nanoTime();
    ModeSearch search = new ModeSearch(structure, listed, request, vertical);
    ModeShapes shapes = supports.withEnoughModes(search.find(), search, structure);
    searchSeconds = (System.nanoTime() - searchStart) / 1e9;
    structure.probe().refuseRoundedForces();
    RestraintNotes.check(listed, search.restraints(), nodes, request);
    SolvedStructure solved = solve(structure, search.restraints(), shapes);
    ModalModel model = ModelAssembly.of(solved, parts);
    try {
      solved.cases().conclude(notes);
    } finally {
      // A live model goes back to its script.
      structure.probe().returnToBase();
    }
    Dampers.warn(structure, solved.kinematics(), !history.isKnown(), notes);
    structure.analysis().end();
    notes.assume("the model is from OpenSees " + ops.texts("version").get(0));
    if (request.option(TIMING).isPresent()) {
      reportTimes(search, (System.nanoTime() - start) / 1e9);
    }
    return model;
  }

  private StructureAtRest bringToRest(Elements elements, BaseState state, Restraints listed) {
    SparseMatrix mass = MassReader.read(ops, nodes, elements);
    if (new FreeMass(mass, new Kinematics(nodes, listed)).dofs().length == 0) {
      throw new InputException(
          "the model has no mass that is free to move: give some with the mass command, or to its elements");
    }
    // OpenSees does not always notice these, and would then move the model by its loads.
    Optional<String> mechanism = Mechanisms.evidence(nodes, elements, listed);
    if (mechanism.isPresent()) {
      throw new InputException("the model is not stable. " + mechanism.get());
    }
    request.progress().update("Factoring the stiffness", 0, 0);
    Amplitudes amplitudes = new Amplitudes(nodes, gravity);
    StaticAnalysis analysis = new StaticAnalysis(ops, nodes, elements, listed, mass, amplitudes);
    state.settle(analysis, amplitudes);
    elements.chooseQueries(Words.items(request, ELEMENT_RESPONSES), notes);
    LoadProbe probe = new LoadProbe(ops, nodes, elements, mass, analysis, amplitudes);
    return new StructureAtRest(ops, nodes, elements, mass, state, analysis, amplitudes, probe);
  }

  private SolvedStructure solve(
      StructureAtRest structure, Restraints restraints, ModeShapes shapes) {
    Kinematics kinematics = new Kinematics(nodes, restraints);
    Inertia inertia =
        new Inertia(nodes, structure.mass(), new FreeMass(structure.mass(), kinematics));
    inertia.report(notes);
    long start = System.nanoTime();
    int count = shapes.omega().length;
    LoadCases cases =
        new LoadCases(structure, kinematics, inertia, shapes, request.excitedAxes(vertical));
    List<LoadCase> modal = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      modal.add(cases.mode(mode));
      request.progress().update("Reading modes", mode + 1L, count);
    }
    modalSeconds = (System.nanoTime() - start) / 1e9;
    return new SolvedStructure(
        structure,
        vertical,
        restraints,
        kinematics,
        inertia,
        shapes,
        cases,
        modal,
        cases.preload());
  }

  private void reportTimes(ModeSearch search, double seconds) {
    notes.assume(
        String.format(
            Locale.ROOT,
            "reading the model took %.3f s: %.3f s for %s, %.3f s for the modes' responses",
            seconds,
            searchSeconds,
            search.usedEigen() ? "OpenSees's eigen solution" : "modes from static solutions",
            modalSeconds));
  }
}
