package org.modecomb.tests;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decks of a steel cantilever, 0.2 by 0.3 by 6 m along z, in each kind of element. */
final class CalculixDecks {
  static final String STEEL = "*MATERIAL,NAME=STEEL\n*ELASTIC\n2.1e11,0.\n*DENSITY\n7850.\n";

  private static final int LAYERS = 24;
  private static final int[][] CUBE = {
    {0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {0, 0, 2}, {2, 0, 2}, {2, 2, 2}, {0, 2, 2}
  };

  private CalculixDecks() {}

  static String frequency(int modes) {
    return "*STEP\n*FREQUENCY\n" + modes + "\n*NODE FILE\nU,RF\n*EL FILE\nS\n*END STEP\n";
  }

  /**
   * Returns the model without supports. The sets FOOT and TIP hold its ends; node 1 is at the tip.
   */
  static String column(String type) {
    Map<List<Integer>, Integer> nodes = new LinkedHashMap<>(Map.of(List.of(0, 0, 2 * LAYERS), 1));
    StringBuilder elements = new StringBuilder("*ELEMENT,ELSET=ALL,TYPE=" + type + "\n");
    int id = 0;
    for (int layer = 0; layer < LAYERS; layer++) {
      for (String cell : cells(type)) {
        elements.append(++id);
        int count = 0;
        for (String ends : cell.split(" ", -1)) {
          int[] a = CUBE[ends.charAt(0) - '0'];
          int[] b = CUBE[ends.charAt(ends.length() - 1) - '0'];
          List<Integer> place =
              List.of((a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2 + 2 * layer);
          elements
              .append(++count == 16 ? ",\n" : ",")
              .append(nodes.computeIfAbsent(place, key -> nodes.size() + 1));
        }
        elements.append('\n');
      }
    }
    StringBuilder deck = new StringBuilder("*NODE,NSET=NALL\n");
    nodes.forEach(
        (at, node) ->
            deck.append(
                node
                    + ","
                    + at.get(0) / 10.0
                    + ","
                    + at.get(1) * 3 / 20.0
                    + ","
                    + at.get(2) * 3.0 / LAYERS
                    + "\n"));
    return deck
        + elements.toString()
        + set("FOOT", nodes, 0)
        + set("TIP", nodes, 2 * LAYERS)
        + STEEL
        + section(type);
  }

  static String fixedColumn(String type) {
    return column(type)
        + (type.startsWith("C") ? "*BOUNDARY\nFOOT,1,3\n" : "*BOUNDARY\nFOOT,1,6\n");
  }

  private static String set(String name, Map<List<Integer>, Integer> nodes, int level) {
    return nodes.entrySet().stream()
        .filter(node -> node.getKey().get(2) == level)
        .map(node -> node.getValue() + ",\n")
        .collect(Collectors.joining("", "*NSET,NSET=" + name + "\n", ""));
  }

  private static String section(String type) {
    return switch (type.charAt(0)) {
      case 'B' -> "*BEAM SECTION,ELSET=ALL,MATERIAL=STEEL,SECTION=RECT\n0.2,0.3\n1,0,0\n";
      case 'S' -> "*SHELL SECTION,ELSET=ALL,MATERIAL=STEEL\n0.2\n";
      default -> "*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL\n";
    };
  }

  /** Returns the elements that fill one layer. A node is a corner of the cube, or between two. */
  private static List<String> cells(String type) {
    return switch (type) {
      case "B31" -> List.of("0 4");
      case "B32", "B32R" -> List.of("0 04 4");
      case "S4" -> List.of("0 3 7 4");
      case "S8R" -> List.of("0 3 7 4 03 37 74 40");
      case "C3D8", "C3D8I", "C3D8R" -> List.of("0 1 2 3 4 5 6 7");
      case "C3D20", "C3D20R" -> List.of("0 1 2 3 4 5 6 7 01 12 23 30 45 56 67 74 04 15 26 37");
      case "C3D6" -> split("a b c d e f", "012456", "023467");
      case "C3D15" -> split("a b c d e f ab bc ca de ef fd ad be cf", "012456", "023467");
      case "C3D4" -> split("a b c d", "0126", "0236", "0376", "0746", "0456", "0516");
      case "C3D10" ->
          split("a b c d ab bc ca ad bd cd", "0126", "0236", "0376", "0746", "0456", "0516");
      default -> throw new IllegalArgumentException(type);
    };
  }

  private static List<String> split(String pattern, String... corners) {
    return Arrays.stream(corners)
        .map(
            cell ->
                Pattern.compile("[a-f]")
                    .matcher(pattern)
                    .replaceAll(
                        letter -> String.valueOf(cell.charAt(letter.group().charAt(0) - 'a'))))
        .toList();
  }
}
