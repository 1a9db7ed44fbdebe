package org.modecomb.bridge.internal.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.MassReader;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.RestraintNotes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.bridge.internal.opensees.responses.Responses;
import org.modecomb.bridge.internal.opensees.responses.Storeys;
import org.modecomb.bridge.internal.opensees.solution.Amplitudes;
import org.modecomb.bridge.internal.opensees.solution.BaseState;
import org.modecomb.bridge.internal.opensees.solution.LinearityChecks;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.LoadCases;
import org.modecomb.bridge.internal.opensees.solution.LoadProbe;
import org.modecomb.bridge.internal.opensees.solution.ModeSearch;
import org.modecomb.bridge.internal.opensees.solution.ModeShapes;
import org.modecomb.bridge.internal.opensees.solution.StructureAtRest;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseInfo;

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
  private final Notes notes;
  private final double gravity;
  private final Nodes nodes;
  private final Axis vertical;
  private double modalSeconds;

  private Extraction(Commands ops, ModelRequest request) {
    this.ops = ops;
    this.request = request;
    notes = request.notes();
    gravity = request.requireLengthUnit().gravity();
    nodes = new Nodes(ops);
    vertical = request.vertical().orElse(nodes.dimensions() == 2 ? Axis.Y : Axis.Z);
  }

  /** Returns the modal model. The OpenSees model loses its recorders and its analysis. */
  public static ModalModel run(Commands ops, ModelRequest request) {
    return new Extraction(ops, request).extract();
  }

  private ModalModel extract() {
    long start = System.nanoTime();
    Storeys storeys = new Storeys(request, nodes, vertical);
    Elements elements = new Elements(ops);
    BaseState state = new BaseState(ops, nodes, elements, notes);
    Restraints listed = state.freeze();
    SparseMatrix mass = MassReader.read(ops, nodes, elements.tags());
    Kinematics kinematics = new Kinematics(nodes, listed);
    if (new FreeMass(mass, kinematics).dofs().length == 0) {
      throw new InputException(
          "the model has no mass that is free to move: give some with the mass command, or to its elements");
    }
    state.settle(listed, kinematics.freeCount());
    elements.chooseQueries(Words.items(request, ELEMENT_RESPONSES), notes);
    LinearityChecks checks = new LinearityChecks(nodes, elements);
    LoadProbe probe = new LoadProbe(ops, nodes, elements, checks);
    StructureAtRest structure =
        new StructureAtRest(
            ops, nodes, elements, mass, state, new Amplitudes(nodes, gravity), checks, probe);

    ModeSearch search = new ModeSearch(structure, listed, request);
    ModeShapes shapes = search.find(request.excitedAxes(vertical));
    RestraintNotes.check(listed, search.restraints(), nodes, request);
    ModalModel model =
        assemble(structure, new Kinematics(nodes, search.restraints()), shapes, storeys);
    probe.finish();
    checks.report(notes);
    notes.assume(
        "the model is from OpenSees "
            + ops.texts("version").get(0)
            + ". Damping that it sets, by rayleigh or modalDamping, is not read");
    if (request.option(TIMING).isPresent()) {
      reportTimes(search, (System.nanoTime() - start) / 1e9);
    }
    return model;
  }

  private ModalModel assemble(
      StructureAtRest structure, Kinematics kinematics, ModeShapes shapes, Storeys storeys) {
    Inertia inertia =
        new Inertia(nodes, structure.mass(), new FreeMass(structure.mass(), kinematics));
    inertia.report(notes);
    List<ResponseFormula> responses = responses(structure.elements(), kinematics, inertia, storeys);

    long start = System.nanoTime();
    int count = shapes.omega().length;
    LoadCases cases = new LoadCases(structure, kinematics, shapes);
    List<LoadCase> modal = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      modal.add(cases.mode(mode));
      request.progress().update("Reading modes", mode + 1L, count);
    }
    modalSeconds = (System.nanoTime() - start) / 1e9;
    List<LoadCase> statics =
        Stream.of(Axis.values()).map(axis -> cases.along(axis, inertia)).toList();
    LoadCase preload = cases.preload();

    ArrayModel.Builder model =
        ArrayModel.builder(
            modeSet(shapes, inertia),
            responses.stream()
                .map(r -> ResponseInfo.of(r.name(), r.kind()).withLabel(r.label()))
                .toList());
    for (int mode = 0; mode < count; mode++) {
      model.mode(mode, values(responses, modal.get(mode)));
    }
    return model
        .statics(
            values(responses, statics.get(0)),
            values(responses, statics.get(1)),
            values(responses, statics.get(2)))
        .preloads(values(responses, preload))
        .build();
  }

  private static double[] values(List<ResponseFormula> responses, LoadCase load) {
    return responses.stream().mapToDouble(r -> r.value().applyAsDouble(load)).toArray();
  }

  private List<ResponseFormula> responses(
      Elements elements, Kinematics kinematics, Inertia inertia, Storeys storeys) {
    Responses responses = new Responses(nodes, kinematics);
    double[] point = responses.basePoint(inertia, vertical);
    if (nodes.dimensions() > 1) {
      notes.assume(
          Arrays.stream(point, 0, nodes.dimensions())
              .mapToObj(x -> Digits.significant(Math.rint(x * 1e9) / 1e9, 6))
              .collect(
                  Collectors.joining(
                      ", ",
                      "base/* sums the reactions of all supports, with moments about (",
                      "), under the centre of mass at the lowest support")));
    }
    return Stream.of(
            responses.base(point),
            storeys.responses(inertia),
            responses.motions(),
            responses.reactions(),
            responses.of(elements))
        .flatMap(List::stream)
        .toList();
  }

  private ModeSet modeSet(ModeShapes shapes, Inertia inertia) {
    double[][] participation = new double[shapes.omega().length][3];
    for (Axis axis : Axis.values()) {
      double[] gamma = shapes.participation(inertia.load(axis));
      for (int mode = 0; mode < gamma.length; mode++) {
        participation[mode][axis.ordinal()] = gamma[mode];
      }
    }
    return ModeSet.of(shapes.omega(), participation, gravity)
        .withMass(inertia.free(Axis.X), inertia.free(Axis.Y), inertia.free(Axis.Z))
        .withVertical(vertical);
  }

  private void reportTimes(ModeSearch search, double seconds) {
    notes.assume(
        String.format(
            Locale.ROOT,
            "reading the model took %.3f s: %.3f s for %s, %.3f s for the modes' responses",
            seconds,
            search.seconds(),
            search.condensed() ? "modes by condensation" : "OpenSees's eigen solution",
            modalSeconds));
  }
}
