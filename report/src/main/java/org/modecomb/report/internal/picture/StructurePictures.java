package org.modecomb.report.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.picture.Patch.Spot;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;

/** Draws a model's structure: at rest, in its modes, and coloured by its peaks. */
public final class StructurePictures {
  /** A mode's largest displacement is drawn as this share of the structure's size. */
  private static final double AMPLITUDE = 0.09;

  private static final int MOST_NUMBERED = 80;

  /** What the pictures show. */
  public enum Depiction {
    /** The model's own nodes and elements. */
    TO_SCALE,
    /** Springs whose nodes all lie at one point, set one above the other. */
    SPRINGS,
    /** A storey model, as floors on columns. */
    STOREYS
  }

  private final ModalModel model;
  private final Depiction depiction;
  private final Wireframe wireframe;
  private final Axis vertical;
  private final Set<Axis> axes;
  private final Viewpoint view;

  private StructurePictures(ModalModel model, Depiction depiction, Wireframe wireframe) {
    this.model = model;
    this.depiction = depiction;
    this.wireframe = wireframe;
    vertical = model.modes().vertical();
    axes = Viewpoint.axesOf(List.of(wireframe.extent()));
    view = Viewpoint.showing(axes, vertical);
  }

  /** Returns the pictures of a model that gives its geometry or its levels. */
  public static Optional<StructurePictures> of(ModalModel model) {
    Axis vertical = model.modes().vertical();
    Optional<Geometry> geometry = model.geometry().filter(given -> !given.nodes().isEmpty());
    if (geometry.isPresent()) {
      Wireframe own = new Wireframe(geometry.get());
      return Optional.of(
          own.extent().length() > 0
              ? new StructurePictures(model, Depiction.TO_SCALE, own)
              : new StructurePictures(
                  model,
                  Depiction.SPRINGS,
                  new Wireframe(Schematic.spreadOut(geometry.get(), vertical))));
    }
    List<Axis> swaying =
        Arrays.stream(Axis.values())
            .filter(axis -> axis != vertical && model.modes().carriesMass(axis))
            .toList();
    if (model.levels().isEmpty() || swaying.isEmpty()) {
      return Optional.empty();
    }
    Wireframe storeys = new Wireframe(Schematic.ofStoreys(model.levels(), swaying, model.modes()));
    return Optional.of(new StructurePictures(model, Depiction.STOREYS, storeys));
  }

  public Depiction depiction() {
    return depiction;
  }

  /** Returns the nodes and the elements as they are drawn. */
  public Geometry geometry() {
    return wireframe.geometry();
  }

  public boolean extendsAlong(Axis axis) {
    return axes.contains(axis);
  }

  /** Returns the size of what is drawn along an axis. */
  public double extent(Axis axis) {
    return wireframe.extent().along(axis);
  }

  /** Returns whether {@link #atRest} numbers the nodes and the elements. */
  public boolean isNumbered() {
    Geometry geometry = wireframe.geometry();
    return depiction != Depiction.STOREYS
        && Math.max(geometry.nodes().size(), geometry.elements().size()) <= MOST_NUMBERED;
  }

  /** Draws the structure. A small one is drawn twice, to number its nodes and then its elements. */
  public List<Drawing> atRest() {
    if (!isNumbered()) {
      return List.of(plain(Chart.WIDE, depiction == Depiction.STOREYS ? 240 : 340, "").drawing());
    }
    int width = isWide() ? Chart.WIDE : Chart.HALF;
    Canvas nodes = plain(width, 300, "Nodes");
    wireframe.geometry().nodes().forEach(node -> number(nodes, List.of(node.tag()), node.tag()));
    Canvas elements = plain(width, 300, "Elements");
    wireframe.geometry().elements().forEach(one -> number(elements, one.corners(), one.tag()));
    return List.of(nodes.drawing(), elements.drawing());
  }

  /**
   * Draws some modes, each over the structure at rest. There are none where the model lacks the
   * displacement of a node, which would then seem to stand still.
   *
   * @param titles the lines above the picture of a mode, which is counted from 0
   */
  public List<Drawing> modes(List<Integer> modes, Function<Integer, List<String>> titles) {
    boolean storeys = depiction == Depiction.STOREYS;
    List<NodalMotion> motions =
        NodalMotion.read(model, storeys ? Place.Type.LEVEL : Place.Type.NODE, modes);
    Set<Integer> known = motions.get(0).displacements().keySet();
    if (known.isEmpty() || !(storeys || givesEveryNode(known))) {
      return List.of();
    }
    List<Drawing> drawings = new ArrayList<>();
    for (int m = 0; m < modes.size(); m++) {
      NodalMotion motion = motions.get(m);
      List<Xyz> shape =
          wireframe.geometry().nodes().stream()
              .map(
                  node ->
                      storeys
                          ? Schematic.withItsFloor(node, motion, vertical)
                          : motion.displacements().getOrDefault(node.tag(), Xyz.ZERO))
              .toList();
      drawings.add(mode(shape, titles.apply(modes.get(m))));
    }
    return drawings;
  }

  /**
   * Draws the structure coloured by peaks, and labels the largest.
   *
   * @param type whether the peaks are at elements or at nodes
   * @param peaks by the tags of those
   */
  public Drawing peaks(String title, Place.Type type, Map<Integer, Double> peaks) {
    return new PeakPicture(wireframe, type, peaks)
        .draw(view, isWide() ? Chart.WIDE : Chart.HALF, title);
  }

  private Drawing mode(List<Xyz> shape, List<String> titles) {
    Set<Axis> shown = new HashSet<>(axes);
    shown.addAll(Viewpoint.axesOf(shape));
    Viewpoint modeView = Viewpoint.showing(shown, vertical);
    // Motion along a model that is one straight line could not be seen, so it is turned across it.
    boolean turned = shown.size() == 1;
    double largest = shape.stream().mapToDouble(Xyz::length).max().orElseThrow();
    double factor = largest > 0 ? AMPLITUDE * wireframe.extent().length() / largest : 0;
    List<Xyz> moved =
        IntStream.range(0, shape.size())
            .mapToObj(
                n ->
                    wireframe
                        .points()
                        .get(n)
                        .plus(factor, turned ? modeView.near().cross(shape.get(n)) : shape.get(n)))
            .toList();
    Canvas canvas =
        new Canvas(
            wireframe,
            modeView,
            Stream.concat(wireframe.points().stream(), moved.stream()).toList(),
            new Canvas.Room(isWide() ? Chart.HALF : Chart.THIRD, 250, 0, 0),
            turned
                ? Stream.concat(titles.stream(), Stream.of("axial motion, drawn across")).toList()
                : titles);
    wireframe.pieces().forEach(canvas::addGhost);
    canvas.addPlain(moved);
    canvas.paint();
    return canvas.drawing();
  }

  private Canvas plain(int width, int height, String title) {
    Canvas canvas =
        new Canvas(
            wireframe,
            view,
            wireframe.points(),
            new Canvas.Room(width, height, 20, 0),
            title.isEmpty() ? List.of() : List.of(title));
    canvas.addPlain(wireframe.points());
    canvas.paint();
    return canvas;
  }

  private void number(Canvas canvas, List<Integer> nodes, int tag) {
    Spot spot = canvas.spot(wireframe.centre(nodes));
    canvas.drawing().note(spot.x(), spot.y() + (nodes.size() == 1 ? -3 : 3), "" + tag);
  }

  private boolean givesEveryNode(Set<Integer> known) {
    Set<Integer> supports = Set.copyOf(wireframe.geometry().supports());
    return wireframe.geometry().elements().stream()
        .flatMap(element -> element.corners().stream())
        .allMatch(tag -> known.contains(tag) || supports.contains(tag));
  }

  private boolean isWide() {
    return wireframe.range(view.right()) > 2 * wireframe.range(view.up());
  }
}
