package org.modecomb.report.internal.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.files.Digits;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.report.internal.picture.StructurePictures;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Quantity;

/** The figures of the structure at rest and in its main modes, with their captions. */
final class StructureFigures {
  /** A mode's title names the directions in which it has this much of the mass. */
  private static final double NAMED_SHARE = 0.01;

  private StructureFigures() {}

  static void addAtRest(Page page, StructurePictures pictures) {
    Geometry geometry = pictures.geometry();
    String counts =
        "The structure has %s, %s and %s, shown as triangles."
            .formatted(
                Wording.count(geometry.nodes().size(), "node"),
                Wording.count(geometry.elements().size(), "element"),
                Wording.count(geometry.supports().size(), "support"));
    String caption =
        switch (pictures.depiction()) {
          case TO_SCALE -> counts + " It measures " + size(pictures, page) + ".";
          case SPRINGS ->
              counts
                  + " Its nodes all lie at one point, so each is drawn one step above the node that holds it.";
          case STOREYS ->
              "A schematic of the storey model. The columns stand for the storeys' stiffness, and the plan is to scale only where the model gives its dimensions.";
        };
    page.section(Page.Part.STRUCTURE, "Structure")
        .add(
            new Figure(
                caption + (pictures.isNumbered() ? " Numbers are given where they fit." : ""),
                pictures.atRest(),
                List.of()));
  }

  static void addModes(Section section, StructurePictures pictures, ModeList modes) {
    List<Drawing> drawings = pictures.modes(modes.main(), mode -> titles(modes, mode));
    if (drawings.isEmpty()) {
      section.say("No mode shape is drawn, since the model lacks the displacements of its nodes.");
    } else {
      section.add(
          new Figure(
              "The main mode shapes, with their shares of the mass. Grey is the structure at rest. The sign and the size of a shape are arbitrary, and members are drawn straight between their nodes.",
              drawings,
              List.of()));
    }
  }

  private static List<String> titles(ModeList modes, int mode) {
    return List.of(
        "Mode " + (mode + 1) + ": " + Digits.padded(modes.modes().get(mode).period(), 4) + " s",
        modes.shares().stream()
            .filter(share -> share.ratios()[mode] >= NAMED_SHARE)
            .map(s -> s.name() + " " + PageTable.fixed(100 * s.ratios()[mode], 0).text() + " %")
            .collect(Collectors.joining(", ")));
  }

  private static String size(StructurePictures pictures, Page page) {
    String unit = page.units().of(Quantity.LENGTH);
    return Stream.of(Axis.values())
        .filter(pictures::extendsAlong)
        .map(axis -> Digits.brief(pictures.extent(axis)) + "\u00A0" + unit + " along " + axis)
        .collect(Collectors.joining(", "));
  }
}
