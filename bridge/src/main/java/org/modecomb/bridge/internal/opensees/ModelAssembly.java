package org.modecomb.bridge.internal.opensees;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.ModeShapes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.StaticCase;

/** Forms every part's responses in every load case, and so makes the modal model. */
final class ModelAssembly {
  private static final Comparator<StaticCase> BY_TYPE_AND_NUMBER =
      Comparator.comparing(StaticCase::type).thenComparingInt(StaticCase::number);

  private ModelAssembly() {}

  static ModalModel of(SolvedStructure structure, List<ModelPart> parts) {
    List<LoadCase> uniform = Stream.of(Axis.values()).map(structure.cases()::along).toList();
    List<ResponseFormula> responses =
        parts.stream().flatMap(part -> part.responses(structure).stream()).toList();
    Map<StaticCase, LoadCase> further = new TreeMap<>(BY_TYPE_AND_NUMBER);
    parts.forEach(part -> further.putAll(part.staticCases(structure)));
    ModeSet modes = modes(structure);
    for (ModelPart part : parts) {
      modes = part.refine(structure, modes);
    }

    ArrayModel.Builder model =
        ArrayModel.builder(modes, responses.stream().map(ResponseFormula::info).toList());
    for (int mode = 0; mode < modes.count(); mode++) {
      model.mode(mode, values(responses, structure.modal().get(mode)));
    }
    model.statics(
        values(responses, uniform.get(0)),
        values(responses, uniform.get(1)),
        values(responses, uniform.get(2)));
    model.preloads(values(responses, structure.preload()));
    further.forEach((name, load) -> model.staticCase(name, values(responses, load)));
    parts.forEach(part -> part.describe(structure, model));
    return model.build();
  }

  private static double[] values(List<ResponseFormula> responses, LoadCase load) {
    double[] values = new double[responses.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = responses.get(i).value().applyAsDouble(load);
    }
    return values;
  }

  private static ModeSet modes(SolvedStructure structure) {
    Inertia inertia = structure.inertia();
    ModeShapes shapes = structure.shapes();
    ModeSet modes =
        shapes
            .toModeSet(inertia, structure.atRest().amplitudes().gravity(), structure.vertical())
            .withTotalMass(inertia.total(Axis.X), inertia.total(Axis.Y), inertia.total(Axis.Z));
    for (int direction : structure.nodes().rigidDirections()) {
      if (direction >= 3) {
        Axis about = Axis.values()[direction - 3];
        Inertia.Moving turning = inertia.turning(about);
        modes = modes.withRotation(about, shapes.participation(turning.load()), turning.mass());
      }
    }
    return modes;
  }
}
