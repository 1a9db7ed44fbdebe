package org.modecomb.motion.internal.spectrum;

import java.util.List;
import org.modecomb.files.Column;
import org.modecomb.files.Node;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Reads a spectrum from a reply of the USGS design maps web services, which are in g at 5 %. */
final class UsgsReply {
  private static final List<String> HORIZONTAL =
      List.of("multiPeriodDesignSpectrum", "twoPeriodDesignSpectrum", "sdSpectrum");
  private static final List<String> VERTICAL = List.of("verticalDesignSpectrum");

  private UsgsReply() {}

  static boolean matches(TextFile file) {
    return file.text().stripLeading().startsWith("{");
  }

  static Spectrum read(TextFile file, TableOptions options, boolean vertical, Notes notes) {
    Node root = Node.json(file.name(), file.text());
    Node response = root.find("response").filter(Node::isMap).orElse(root);
    Node data = response.find("data").filter(Node::isMap).orElse(response);
    List<String> present =
        data.keys().stream()
            .filter(key -> data.find(key).filter(UsgsReply::isSpectrum).isPresent())
            .toList();
    if (present.isEmpty()) {
      throw new InputException(
          file.name()
              + " holds no spectrum: a JSON spectrum must be a reply of the USGS design maps service");
    }
    options.refuse(
        file.name() + ": a USGS spectrum is in g against period at 5 % damping",
        "unit",
        "abscissa",
        "damping",
        "name",
        "response",
        "table",
        "poe",
        "site");
    String key =
        options
            .get("column")
            .map(wanted -> named(file, present, wanted))
            .orElseGet(() -> usual(file, present, vertical, notes));
    String name = file.name() + ", " + key;
    return new TabulatedSpectrum(name, List.of(curve(name, data.get(key), notes)), options);
  }

  private static boolean isSpectrum(Node node) {
    if (node.isList()) {
      return !node.items().isEmpty() && node.items().get(0).isList();
    }
    return node.isMap()
        && node.find("ordinates")
            .filter(list -> list.isList() && !list.items().isEmpty())
            .isPresent();
  }

  private static String named(TextFile file, List<String> present, String wanted) {
    List<String> found =
        present.stream().filter(key -> Column.keyOf(key).contains(Column.keyOf(wanted))).toList();
    if (found.size() != 1) {
      throw InputException.unknown("spectrum in " + file.name(), wanted, present);
    }
    return found.get(0);
  }

  private static String usual(TextFile file, List<String> present, boolean vertical, Notes notes) {
    String choices = "write FILE:column=NAME, with one of " + String.join(", ", present);
    String key =
        (vertical ? VERTICAL : HORIZONTAL)
            .stream()
                .flatMap(usual -> present.stream().filter(usual::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            file.name()
                                + " has no "
                                + (vertical ? "vertical" : "horizontal")
                                + " design spectrum: "
                                + choices));
    notes.assume(file.name() + ": " + key + " is used. For another, " + choices);
    return key;
  }

  private static Curve curve(String name, Node node, Notes notes) {
    if (node.isMap()) {
      return Curve.of(
          name,
          Explanations.USUAL_DAMPING,
          node.get("periods").numbers(),
          node.get("ordinates").numbers(),
          notes);
    }
    return Curve.of(name, Explanations.USUAL_DAMPING, part(node, 0), part(node, 1), notes);
  }

  private static double[] part(Node pairs, int index) {
    return pairs.items().stream()
        .mapToDouble(
            pair -> {
              if (pair.items().size() != 2) {
                throw pair.error("expected a period and an ordinate");
              }
              return pair.items().get(index).number();
            })
        .toArray();
  }
}
