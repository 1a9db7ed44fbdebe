package org.modecomb.report.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.format.ParaViewFile;
import org.modecomb.report.internal.picture.NodalMotion;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResultFile;

/** Sorts the peaks by the first pair of rules into the fields of a ParaView file. */
final class PeakFields {
  /** A field, and the components that its responses along x, y and z take. */
  private record Naming(String field, List<String> components) {
    Naming(String field, String... components) {
      this(field, List.of(components));
    }
  }

  private static final Map<Place.Type, Map<Quantity, Naming>> NAMES =
      Map.of(
          Place.Type.NODE,
          Map.of(
              Quantity.LENGTH, new Naming("displacement", "ux", "uy", "uz"),
              Quantity.ROTATION, new Naming("rotation", "rx", "ry", "rz"),
              Quantity.ACCELERATION, new Naming("acceleration", "ax", "ay", "az"),
              Quantity.STRESS, new Naming("stress")),
          Place.Type.SUPPORT,
          Map.of(
              Quantity.FORCE, new Naming("reaction", "fx", "fy", "fz"),
              Quantity.MOMENT, new Naming("reaction-moment", "mx", "my", "mz")),
          Place.Type.ELEMENT,
          Map.of(
              Quantity.FORCE, new Naming("force", "N", "Vy", "Vz"),
              Quantity.MOMENT, new Naming("moment", "T", "My", "Mz"),
              Quantity.FORCE_PER_LENGTH, new Naming("shell-force"),
              Quantity.MOMENT_PER_LENGTH, new Naming("shell-moment"),
              Quantity.STRESS, new Naming("element-stress")));

  private PeakFields() {}

  /** Returns the file of a model that gives its geometry, with the shapes of some modes too. */
  static Optional<ResultFile> onGeometry(Results results, List<Integer> modes) {
    return results
        .model()
        .flatMap(
            model ->
                model
                    .geometry()
                    .map(
                        geometry -> {
                          ParaViewFile file = new ParaViewFile("peaks.vtu", geometry);
                          addPeaks(file, results);
                          addModes(file, model, modes);
                          return file;
                        }));
  }

  private static void addPeaks(ParaViewFile file, Results results) {
    RuleResults rules = results.byRules().get(0);
    for (int i = 0; i < results.responses().size(); i++) {
      CancelledException.check();
      ResponseInfo response = results.responses().get(i);
      Place place = response.place();
      Naming naming = NAMES.getOrDefault(place.type(), Map.of()).get(response.quantity());
      if (naming != null && !Double.isNaN(rules.peak(i))) {
        add(
            file,
            results.isNorm(i) ? new Naming(component(response)) : naming,
            response,
            rules.peak(i));
      }
    }
  }

  private static void add(ParaViewFile file, Naming naming, ResponseInfo response, double peak) {
    Place place = response.place();
    Optional<String> component =
        naming.components().isEmpty()
            ? Optional.of(component(response))
            : place.axis().map(axis -> naming.components().get(axis.ordinal()));
    component.ifPresent(
        name ->
            file.field(naming.field(), place.type() == Place.Type.ELEMENT, naming.components())
                .raise(place.number(), name, peak));
  }

  private static void addModes(ParaViewFile file, ModalModel model, List<Integer> modes) {
    List<NodalMotion> motions = NodalMotion.read(model, Place.Type.NODE, modes);
    for (int m = 0; m < modes.size(); m++) {
      NodalMotion motion = motions.get(m);
      if (!motion.isEmpty()) {
        ParaViewFile.Values values =
            file.field("mode-" + (modes.get(m) + 1), false, List.of("x", "y", "z"));
        for (Geometry.Node node : model.geometry().orElseThrow().nodes()) {
          for (Axis axis : Axis.values()) {
            values.raise(node.tag(), axis.toString(), motion.displacement(node.tag(), axis));
          }
        }
      }
    }
  }

  /** Names a component that has no axis: Nxx for "Nxx at point 2", and sxx for stress/7/sxx. */
  private static String component(ResponseInfo response) {
    return response.place().type() == Place.Type.ELEMENT && !response.label().isEmpty()
        ? response.label().split(" ", 2)[0]
        : response.name().substring(response.name().lastIndexOf('/') + 1);
  }
}
