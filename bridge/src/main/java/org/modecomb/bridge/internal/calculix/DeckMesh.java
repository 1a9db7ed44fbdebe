package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.files.Limits;
import org.modecomb.files.TextFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** The nodes, elements and sets that a deck defines. */
final class DeckMesh {
  /** The most entries that all sets may hold together. */
  static final int MOST_MEMBERS = 50_000_000;

  private static final Pattern NODES_IN_TYPE =
      Pattern.compile("(?:C3D|CP[SE]|CAX|M3D|T[23]D|S)([0-9]{1,2})[RIT]?");

  /** An element, with its type in capitals. */
  record DeckElement(int id, String type, int[] nodes) {
    boolean isSolid() {
      return type.startsWith("C3D");
    }

    boolean isPlane() {
      return type.startsWith("CP") || type.startsWith("T2D") || type.equals("B21");
    }

    /** Returns whether it is a spring, a dashpot, a gap or a coupling, which have no mass. */
    boolean isConnector() {
      return type.startsWith("SPRING")
          || type.startsWith("DASHPOT")
          || type.startsWith("GAP")
          || type.startsWith("DCOUP");
    }

    boolean isReduced() {
      return type.endsWith("R");
    }

    /** Returns whether it is a C3D8I brick, or a shell or a beam that ccx makes one of. */
    boolean hasIncompatibleModes() {
      return Set.of("C3D8I", "S4", "M3D4", "B31", "B21").contains(type);
    }

    boolean isPointMass() {
      return type.equals("MASS");
    }

    /** Returns whether ccx replaces it with a solid on nodes of its own. */
    boolean isExpanded() {
      return !isSolid() && !isConnector() && !isPointMass();
    }
  }

  final Map<Integer, double[]> nodes = new HashMap<>();
  final Map<Integer, DeckElement> elements = new LinkedHashMap<>();
  private final Map<String, Set<Integer>> nodeSets = new HashMap<>();
  private final Map<String, Set<Integer>> elementSets = new HashMap<>();
  private final String file;
  private long members;

  DeckMesh(Deck deck) {
    file = deck.file().toString();
    deck.cards("NODE").forEach(this::readNodes);
    deck.cards("ELEMENT").forEach(this::readElements);
    if (nodes.isEmpty() || elements.isEmpty()) {
      throw new InputException(file + " is not a CalculiX deck: it needs *NODE and *ELEMENT cards");
    }
    deck.allCards()
        .forEach(
            card -> {
              if (card.is("NSET")) {
                readSet(card, nodeSets, nodes.keySet());
              } else if (card.is("ELSET")) {
                readSet(card, elementSets, elements.keySet());
              }
            });
  }

  /** Returns the nodes that a field names: one by its number, or a set. */
  Set<Integer> nodesOf(String field, Function<String, InputException> error) {
    return lookUp(field, nodeSets, error);
  }

  /** Returns the elements of a card's ELSET. */
  List<DeckElement> elementsOf(Card card) {
    return lookUp(card.value("ELSET"), elementSets, card::error).stream()
        .filter(elements::containsKey)
        .map(elements::get)
        .toList();
  }

  double[] position(int node) {
    double[] position = nodes.get(node);
    if (position == null) {
      throw new InputException(file + " uses node " + node + ", which no *NODE card defines");
    }
    return position;
  }

  private static Set<Integer> lookUp(
      String field, Map<String, Set<Integer>> sets, Function<String, InputException> error) {
    Set<Integer> set = Card.isWhole(field) ? Set.of(Integer.parseInt(field)) : sets.get(field);
    if (set == null) {
      throw error.apply(InputException.unknown("set", field, sets.keySet()).getMessage());
    }
    return set;
  }

  private void readNodes(Card card) {
    Set<Integer> set = nodeSets.computeIfAbsent(card.value("NSET"), name -> new LinkedHashSet<>());
    for (Card.Data row : card.rows()) {
      CancelledException.check();
      int id = row.whole(row.fields().get(0));
      nodes.put(id, new double[] {row.real(1), row.real(2), row.real(3)});
      set.add(id);
    }
  }

  private void readElements(Card card) {
    String type = card.value("TYPE");
    int count = nodeCount(card);
    Set<Integer> set =
        elementSets.computeIfAbsent(card.value("ELSET"), name -> new LinkedHashSet<>());
    List<Integer> numbers = new ArrayList<>();
    for (Card.Data row : card.rows()) {
      CancelledException.check();
      row.fields().forEach(field -> numbers.add(row.whole(field)));
      if (numbers.size() > count) {
        int id = numbers.get(0);
        elements.put(
            id,
            new DeckElement(
                id, type, numbers.subList(1, count + 1).stream().mapToInt(n -> n).toArray()));
        set.add(id);
        numbers.clear();
      }
    }
    if (!numbers.isEmpty()) {
      throw card.error("element " + numbers.get(0) + " needs " + count + " nodes");
    }
  }

  private static int nodeCount(Card card) {
    String type = card.value("TYPE");
    if (type.startsWith("CAX")) {
      throw card.error(
          "axisymmetric elements have no sway modes, so an earthquake cannot be applied to them. Model the structure in 3D");
    }
    Matcher digits = NODES_IN_TYPE.matcher(type);
    return digits.matches()
        ? Integer.parseInt(digits.group(1))
        : switch (type) {
          case "MASS", "SPRING1", "DCOUP3D" -> 1;
          case "B21", "B31", "B31R", "SPRING2", "SPRINGA", "DASHPOTA", "GAPUNI" -> 2;
          case "B32", "B32R" -> 3;
          default ->
              throw card.error(
                  "elements of type "
                      + TextFile.quote(type)
                      + " are not supported, because their mass cannot be checked. Use solids, shells, beams, trusses, plane elements, springs and point masses");
        };
  }

  private void readSet(Card card, Map<String, Set<Integer>> sets, Set<Integer> defined) {
    Set<Integer> set =
        sets.computeIfAbsent(card.value(card.keyword()), name -> new LinkedHashSet<>());
    for (Card.Data row : card.rows()) {
      CancelledException.check();
      if (card.has("GENERATE")) {
        generate(row, defined, set);
      } else {
        for (String field : row.fields()) {
          add(field.isEmpty() ? Set.of() : lookUp(field, sets, row::error), set);
        }
      }
    }
  }

  private void generate(Card.Data row, Set<Integer> defined, Set<Integer> set) {
    long first = (long) row.real(0);
    long last = (long) row.real(1);
    long stride = Math.max(1, (long) row.real(2));
    if (first < 0 || last > Integer.MAX_VALUE) {
      throw row.error("GENERATE needs a first and a last number");
    }
    // A range may be far wider than the mesh.
    Stream<Integer> candidates =
        last - first > defined.size()
            ? defined.stream()
            : IntStream.rangeClosed((int) first, (int) last).boxed();
    add(
        candidates
            .filter(
                id ->
                    id >= first && id <= last && (id - first) % stride == 0 && defined.contains(id))
            .toList(),
        set);
  }

  private void add(Collection<Integer> ids, Set<Integer> set) {
    members += ids.size();
    Limits.check(file, "members of sets", members, MOST_MEMBERS);
    Limits.checkMemory(file, members * 48);
    set.addAll(List.copyOf(ids));
  }
}
