package org.modecomb.bridge.internal.opensees.domain;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.ResponseKind;

/** What engineers call the values that elements return. */
public final class ElementLabels {
  private static final List<String> PLANE_BEAM = List.of("N", "Vy", "Mz");
  private static final List<String> SPACE_BEAM = List.of("N", "Vy", "Vz", "T", "My", "Mz");
  private static final List<String> SHELL =
      List.of("N11", "N22", "N12", "M11", "M22", "M12", "V13", "V23");
  private static final List<String> PLANE_STRESS = List.of("sxx", "syy", "sxy");
  private static final List<String> SOLID_STRESS =
      List.of("sxx", "syy", "szz", "sxy", "syz", "szx");

  private static final Pattern BEAM = Pattern.compile("beam|frame|twonodelink|bearing|slider");
  private static final Pattern PLANE = Pattern.compile("quad|tri");
  private static final Pattern SOLID = Pattern.compile("brick|tetra");

  private ElementLabels() {}

  /**
   * Returns a label for each value, which is empty where the layout is not known.
   *
   * @param type the element's class, in lower case
   */
  public static List<String> of(String type, String query, int count, int dimensions) {
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                switch (query) {
                  case "localForce", "localForces" -> endForce(type, index, count, dimensions);
                  case "stresses", "stress" -> stress(type, index, count, dimensions);
                  case "axialForce" -> "N";
                  default -> "";
                })
        .toList();
  }

  private static String endForce(String type, int index, int count, int dimensions) {
    if (type.equals("zerolength")) {
      return "force in spring " + (index + 1);
    }
    int half = count / 2;
    String end = index < half ? " at end i" : " at end j";
    if (type.contains("truss")) {
      return half > 0 && index % half == 0 ? "N" + end : "";
    }
    List<String> names = dimensions == 2 ? PLANE_BEAM : SPACE_BEAM;
    return BEAM.matcher(type).find() && half == names.size() ? names.get(index % half) + end : "";
  }

  private static String stress(String type, int index, int count, int dimensions) {
    List<String> names;
    if (type.contains("shell")) {
      names = SHELL;
    } else if (dimensions == 2 && PLANE.matcher(type).find()) {
      names = PLANE_STRESS;
    } else if (SOLID.matcher(type).find()) {
      names = SOLID_STRESS;
    } else {
      return "";
    }
    int each = names.size();
    return count % each == 0 ? names.get(index % each) + " at point " + (index / each + 1) : "";
  }

  public static ResponseKind kind(String query) {
    String words = query.toLowerCase(Locale.ROOT);
    if (words.contains("strain")) {
      return ResponseKind.OTHER;
    }
    if (words.contains("stress")) {
      return ResponseKind.STRESS;
    }
    if (words.contains("force")) {
      return ResponseKind.FORCE;
    }
    boolean moves = words.contains("deformation") || words.contains("displacement");
    return moves ? ResponseKind.DISPLACEMENT : ResponseKind.OTHER;
  }
}
