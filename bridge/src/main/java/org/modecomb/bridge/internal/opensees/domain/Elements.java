package org.modecomb.bridge.internal.opensees.domain;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** The elements, and the {@code eleResponse} queries that are read from each. */
public final class Elements {
  /** Each element is read by the first of these that it answers. */
  private static final List<String> USUAL =
      List.of("localForce", "axialForce", "stresses", "force", "forces");

  /** A curved pipe has no local forces, but gives those on the sections at its two ends. */
  private static final List<String> ELBOW = List.of("sectionI", "sectionJ");

  /** Their extra DOF is a pressure, and their "mass" holds the fluid's compressibility. */
  private static final Pattern POROUS = Pattern.compile("(quad|brick).*up|pfem|acoustic|ac3d");

  private static final Pattern BEARING =
      Pattern.compile("bearing|slider|elastomeric|leadrubber|singlefp|pendulum|rjwatson|^hdr$");

  /** A query, the elements that answer it, and where each one's values start. */
  public record Query(String words, int[] tags, int[] starts) {
    public int size() {
      return starts[tags.length];
    }

    /** Returns the number of values that one of the elements gives, by its index in the tags. */
    public int length(int element) {
      return starts[element + 1] - starts[element];
    }

    /** Returns the kind of the values, as far as the words tell. */
    public ResponseKind kind() {
      String lower = words.toLowerCase(Locale.ROOT);
      if (lower.contains("strain")) {
        return ResponseKind.OTHER;
      }
      if (lower.contains("stress")) {
        return ResponseKind.STRESS;
      }
      if (lower.contains("force") || ELBOW.contains(words)) {
        return ResponseKind.FORCE;
      }
      boolean moves = lower.contains("deformation") || lower.contains("displacement");
      return moves ? ResponseKind.DISPLACEMENT : ResponseKind.OTHER;
    }
  }

  private final Commands ops;
  private final int[] tags;
  private final List<String> types;
  private final int[][] connections;
  private final List<Query> queries = new ArrayList<>();

  public Elements(Commands ops, Nodes nodes) {
    this.ops = ops;
    tags = ops.tags("getEleTags");
    Arrays.sort(tags);
    if (tags.length == 0) {
      throw new InputException("the OpenSees model has no elements");
    }
    types = ops.texts("eleType", tags).stream().map(type -> type.toLowerCase(Locale.ROOT)).toList();
    Rows connected = ops.each("eleNodes", tags);
    connections = new int[tags.length][];
    Arrays.setAll(
        connections,
        e ->
            Arrays.stream(connected.integers(e))
                .map(nodes::indexOf)
                .filter(node -> node >= 0)
                .toArray());
    int[] porous = Arrays.stream(tags).filter(tag -> POROUS.matcher(type(tag)).find()).toArray();
    if (porous.length > 0) {
      throw new InputException(
          "a model with fluid pressure has no real modes: see " + Words.list("element", porous));
    }
  }

  /** Finds out which elements answer the usual queries, and the user's further ones. */
  public void chooseQueries(List<String> further, Notes notes) {
    int[] elbows = Arrays.stream(tags).filter(tag -> type(tag).equals("curvedpipe")).toArray();
    int[] silent = tags;
    for (String words : ELBOW) {
      silent = without(silent, add(words, elbows));
    }
    for (String words : USUAL) {
      int[] answered = add(words, silent);
      silent = without(silent, answered);
    }
    int[] bearings = Arrays.stream(tags).filter(tag -> BEARING.matcher(type(tag)).find()).toArray();
    if (bearings.length > 0) {
      notes.assume(
          "the bearings in "
              + Words.list("element", bearings)
              + " have their stiffness before they slide or yield. For an isolated structure, give"
              + " them their effective stiffness at the design displacement");
    }
    if (silent.length > 0) {
      notes.warn("OpenSees gives no forces for " + Words.list("element", silent));
    }
    for (String item : further) {
      String words = item.replaceAll("[\\s/]+", " ");
      int[] unread = tags;
      for (Query query : queries) {
        unread = query.words().equals(words) ? without(unread, query.tags()) : unread;
      }
      if (add(words, unread).length == 0 && unread.length == tags.length) {
        throw new InputException(
            "element-responses: no element of the model answers eleResponse '" + item + "'");
      }
    }
  }

  private static int[] without(int[] all, int[] some) {
    return Arrays.stream(all).filter(tag -> Arrays.binarySearch(some, tag) < 0).toArray();
  }

  private int[] add(String words, int[] asked) {
    Rows rows = ask(words, asked);
    int[] answering = IntStream.range(0, asked.length).filter(e -> rows.length(e) > 0).toArray();
    int[] answered = Arrays.stream(answering).map(e -> asked[e]).toArray();
    if (answered.length > 0) {
      IntStream rowsAndEnd = IntStream.concat(Arrays.stream(answering), IntStream.of(asked.length));
      queries.add(new Query(words, answered, rowsAndEnd.map(e -> rows.starts()[e]).toArray()));
    }
    return answered;
  }

  private Rows ask(String words, int[] asked) {
    Stream<Object> arguments =
        Stream.concat(Stream.of((Object) asked), Stream.of(words.split(" ")));
    return ops.each("eleResponse", arguments.toArray());
  }

  public int[] tags() {
    return tags;
  }

  /** Returns whether an element sums its strain over the steps, as the ShellNL family does. */
  public boolean isIncremental(int tag) {
    return type(tag).contains("shellnl");
  }

  /** Returns a sentence, to end a refusal, on the elements whose tangent is known to be erratic. */
  public String erraticTangents() {
    int[] bearings =
        Arrays.stream(tags)
            .filter(tag -> type(tag).matches("leadrubber.|elastomericx|.*boucwen3d"))
            .toArray();
    return bearings.length == 0
        ? ""
        : ". The tangent of a Bouc-Wen bearing in space depends on the direction of its last step, however small: replace "
            + Words.list("element", bearings)
            + " by elastic links of the effective stiffness";
  }

  public String type(int tag) {
    return types.get(Arrays.binarySearch(tags, tag));
  }

  /** Returns the nodes that an element joins, by their indices in {@link Nodes}. */
  public int[] nodesOf(int tag) {
    return connections[Arrays.binarySearch(tags, tag)];
  }

  /**
   * Returns where an element's answer to a query starts in {@link #read}, or -1 if it gives none.
   */
  public int offset(int tag, String words) {
    int first = 0;
    for (Query query : queries) {
      int index = query.words().equals(words) ? Arrays.binarySearch(query.tags(), tag) : -1;
      if (index >= 0) {
        return first + query.starts()[index];
      }
      first += query.size();
    }
    return -1;
  }

  /** Returns the largest of one element's forces, among values as {@link #read}'s. */
  public double peak(int tag, double[] values) {
    double peak = 0;
    int first = 0;
    for (Query query : queries) {
      int index = query.kind() == ResponseKind.FORCE ? Arrays.binarySearch(query.tags(), tag) : -1;
      for (int i = 0; index >= 0 && i < query.length(index); i++) {
        peak = Math.max(peak, Math.abs(values[first + query.starts()[index] + i]));
      }
      first += query.size();
    }
    return peak;
  }

  public List<Query> queries() {
    return queries;
  }

  /** Returns the values of all the queries, one after another. */
  public double[] read() {
    DoubleBuffer all = DoubleBuffer.allocate(queries.stream().mapToInt(Query::size).sum());
    for (Query query : queries) {
      Rows rows = ask(query.words(), query.tags());
      if (!Arrays.equals(rows.starts(), query.starts())) {
        throw new FailureException("eleResponse " + query.words() + " changes its length");
      }
      all.put(rows.values());
    }
    return all.array();
  }
}
