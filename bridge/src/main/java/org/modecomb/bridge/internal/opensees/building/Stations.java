package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.EndForceOrder;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * The forces at equally spaced points along each beam and column, as {@code
 * element/7/station/2/my}. They act on the face that looks towards end j, so the last station has
 * the end forces at j.
 *
 * <p>Each is a straight line between the two ends, plus the effect of the member's own loads on a
 * simply supported span. Inertia acts at the nodes, so an earthquake gives the straight line alone.
 */
public final class Stations implements ModelPart {
  private static final List<String> FORCES = List.of("N", "Vy", "Vz", "T", "My", "Mz");

  /** The loads explain a member's end forces if they balance to this share of the largest force. */
  private static final double BALANCED = 1e-4;

  /** A shear under this share of the largest force of its kind is too small to give a length. */
  private static final double SIGNIFICANT = 1e-6;

  private final int count;
  private final Notes notes;
  private final GravityPatterns gravity;
  private final Map<Integer, Map<Integer, List<MemberLoad>>> loadsByPattern = new HashMap<>();

  public Stations(ModelRequest request, GravityPatterns gravity) {
    count = request.stations().orElse(0);
    notes = request.notes();
    this.gravity = gravity;
  }

  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    if (count == 0) {
      return List.of();
    }
    Elements elements = structure.elements();
    List<Member> members = members(structure);
    if (members.isEmpty()) {
      throw new InputException(
          "--stations needs beams or columns whose end forces are in a known order, such as elasticBeamColumn,"
              + " forceBeamColumn and dispBeamColumn, but the model has none: leave it out");
    }
    for (GravityPatterns.Applied pattern : gravity.applied(structure)) {
      loadsByPattern.put(
          pattern.tag(),
          MemberLoad.byElement(pattern.loads(), structure.nodes().dimensions(), elements.tags()));
    }
    notes.assume(
        "inertia acts at the nodes, so an earthquake's moment varies linearly between a member's stations:"
            + " divide a member whose own mass matters. Static values hold the member's own loads");
    warnOfGaps(members, structure);
    return members.stream().flatMap(member -> member.stations().stream()).toList();
  }

  private List<Member> members(SolvedStructure structure) {
    Elements elements = structure.elements();
    List<Member> members = new ArrayList<>();
    int first = 0;
    for (Elements.Query query : elements.queries()) {
      for (int e = 0; e < query.tags().length && query.words().equals("localForce"); e++) {
        int tag = query.tags()[e];
        int[] order =
            EndForceOrder.of(elements.type(tag), structure.nodes().dimensions(), query.length(e));
        if (order.length > 0 && isBeam(tag, elements)) {
          members.add(new Member(structure, tag, first + query.starts()[e], order));
        }
      }
      first += query.size();
    }
    return members;
  }

  private static boolean isBeam(int tag, Elements elements) {
    String type = elements.type(tag);
    return elements.nodesOf(tag).length == 2 && type.matches(".*(beam|frame|pipe).*");
  }

  private void warnOfGaps(List<Member> members, SolvedStructure structure) {
    Elements elements = structure.elements();
    Set<Integer> covered = members.stream().map(member -> member.tag).collect(Collectors.toSet());
    int[] leftOut =
        Arrays.stream(elements.tags())
            .filter(tag -> isBeam(tag, elements) && !covered.contains(tag))
            .toArray();
    if (leftOut.length > 0) {
      notes.warn(
          "there are no stations on "
              + Words.list("element", leftOut)
              + ", whose end forces are not in a known order");
    }
    int[] unexplained =
        members.stream()
            .filter(member -> !member.isBalanced(structure.preload()))
            .mapToInt(member -> member.tag)
            .toArray();
    if (unexplained.length > 0) {
      notes.warn(
          "the loads that could be read do not balance the end forces of "
              + Words.list("element", unexplained)
              + ", so static values between the ends are left empty: divide such a member, and load its nodes");
    }
  }

  /** A beam or a column, and where its end forces are in a load case. */
  private final class Member {
    private final SolvedStructure structure;
    private final int tag;
    private final int offset;
    private final int[] order;
    private final int shearSign;
    private final double length;

    Member(SolvedStructure structure, int tag, int offset, int[] order) {
      this.structure = structure;
      this.tag = tag;
      this.offset = offset;
      this.order = order;
      shearSign = EndForceOrder.sign(structure.elements().type(tag), 2);
      length = clearLength();
    }

    private double endForce(LoadCase load, int end, int direction) {
      for (int i = 0; i < order.length; i++) {
        if (order[i] == direction) {
          return (direction == 2 ? shearSign : 1)
              * load.elements()[offset + end * order.length + i];
        }
      }
      return 0;
    }

    /**
     * Returns the length between any rigid joint offsets. OpenSees does not list those, but with no
     * load along it a member's shear is the sum of its end moments over that length.
     */
    private double clearLength() {
      int[] ends = structure.elements().nodesOf(tag);
      double betweenNodes =
          Vectors.distance(
              structure.nodes().position(ends[0]), structure.nodes().position(ends[1]));
      double moments = 0;
      double shears = 0;
      double all = 0;
      for (LoadCase mode : structure.modal()) {
        double vy = endForce(mode, 0, 1);
        double vz = endForce(mode, 0, 2);
        double mz = endForce(mode, 0, 5);
        double my = endForce(mode, 0, 4);
        moments += vy * (mz + endForce(mode, 1, 5)) - vz * (my + endForce(mode, 1, 4));
        shears += vy * vy + vz * vz;
        all +=
            Math.pow(endForce(mode, 0, 0), 2) + (my * my + mz * mz) / (betweenNodes * betweenNodes);
      }
      double implied = moments / shears;
      // A Timoshenko beam has no offsets, and may hold P-Delta in its end moments.
      boolean telling =
          shears > SIGNIFICANT * SIGNIFICANT * all
              && !structure.elements().type(tag).contains("timoshenko");
      boolean differs = Math.abs(implied / betweenNodes - 1) > BALANCED && implied > 0;
      return telling && differs ? implied : betweenNodes;
    }

    private List<MemberLoad> loadsOf(GravityPatterns.Applied pattern) {
      return loadsByPattern.getOrDefault(pattern.tag(), Map.of()).getOrDefault(tag, List.of());
    }

    /** Returns whether the member's loads make up the difference of its end forces. */
    boolean isBalanced(LoadCase load) {
      double largest = 0;
      double misfit = 0;
      for (int direction = 0; direction < 3; direction++) {
        double atI = endForce(load, 0, direction);
        double atJ = endForce(load, 1, direction);
        largest = Math.max(largest, Math.max(Math.abs(atI), Math.abs(atJ)));
        misfit = Math.max(misfit, Math.abs(atI + atJ - held(load, direction, 1)));
      }
      return misfit <= BALANCED * largest;
    }

    private double held(LoadCase load, int direction, double position) {
      double sum = 0;
      for (GravityPatterns.Applied pattern : gravity.actingIn(load, structure)) {
        for (MemberLoad own : loadsOf(pattern)) {
          sum += pattern.factor() * own.held(direction, position, length);
        }
      }
      return sum;
    }

    List<ResponseFormula> stations() {
      boolean explained = isBalanced(structure.preload());
      List<ResponseFormula> responses = new ArrayList<>();
      for (int station = 1; station <= count; station++) {
        double position = (station - 1.0) / (count - 1);
        boolean known = explained || station == 1 || station == count;
        for (int direction : Arrays.stream(order).sorted().toArray()) {
          String force = FORCES.get(direction);
          ResponseInfo info =
              ResponseInfo.of(
                      "element/"
                          + tag
                          + "/station/"
                          + station
                          + "/"
                          + force.toLowerCase(Locale.ROOT),
                      direction < 3 ? Quantity.FORCE : Quantity.MOMENT)
                  .at(
                      Place.of(Place.Type.ELEMENT, tag)
                          .along(Axis.values()[direction % 3])
                          .at(position))
                  .withLabel(force + " at " + Digits.brief(position) + " L");
          responses.add(
              new ResponseFormula(
                  info,
                  load ->
                      known || !gravity.isStatic(load, structure)
                          ? force(load, direction, position)
                          : Double.NaN));
        }
      }
      return responses;
    }

    private double force(LoadCase load, int direction, double position) {
      double straight =
          position * endForce(load, 1, direction) - (1 - position) * endForce(load, 0, direction);
      return straight + held(load, direction, position) - position * held(load, direction, 1);
    }
  }
}
