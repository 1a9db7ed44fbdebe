package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What ccx prints of a frequency step. Its tables are joined on the mode number. */
final class DatFile {
  private final Map<Integer, Double> omega = new HashMap<>();
  private final Map<Integer, double[]> factors = new HashMap<>();
  private double @Nullable [] mass;

  /** The displacements of the point masses by node: a map for each mode, then each later step. */
  final List<Map<Integer, double[]>> pointMasses = new ArrayList<>();

  private enum Section {
    NONE,
    EIGENVALUES,
    FACTORS,
    MASS,
    POINT_MASSES
  }

  /** Returns the last frequency step in a file that has these modes, if any has. */
  static Optional<DatFile> read(Path file, List<ResultFrame> modes) {
    List<DatFile> steps = new ArrayList<>(List.of(new DatFile()));
    try (ResultLines lines = new ResultLines(file)) {
      Section section = Section.NONE;
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = line.strip();
        if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
          section = begin(text.replace(" ", ""), section, steps);
        } else if (!text.isEmpty() && text.charAt(0) != '(') {
          steps.get(steps.size() - 1).readRow(section, line, lines);
        }
      }
    }
    return steps.stream()
        .filter(step -> modes.stream().allMatch(step::has))
        .reduce((earlier, later) -> later);
  }

  /** Returns the printed participation factors, a row for each mode, if all are there. */
  Optional<double[][]> factors(List<ResultFrame> modes) {
    return modes.stream().allMatch(frame -> factors.containsKey(frame.mode))
        ? Optional.of(modes.stream().map(frame -> factors.get(frame.mode)).toArray(double[][]::new))
        : Optional.empty();
  }

  /** Returns the printed total effective mass. */
  Optional<double[]> mass() {
    return Optional.ofNullable(mass);
  }

  private boolean has(ResultFrame frame) {
    return Math.abs(omega.getOrDefault(frame.mode, 0.0) - frame.omega) <= 1e-4 * frame.omega;
  }

  private static Section begin(String title, Section current, List<DatFile> steps) {
    if (title.equals("EIGENVALUEOUTPUT")) {
      steps.add(new DatFile());
      return Section.EIGENVALUES;
    }
    if (title.startsWith("displacements") && title.contains(JobDeck.MASS_NODES)) {
      steps.get(steps.size() - 1).pointMasses.add(new HashMap<>());
      return Section.POINT_MASSES;
    }
    if (title.startsWith("MODENO") || title.startsWith("REALPART")) {
      return current;
    }
    return switch (title) {
      case "PARTICIPATIONFACTORS" -> Section.FACTORS;
      case "TOTALEFFECTIVEMASS" -> Section.MASS;
      default -> Section.NONE;
    };
  }

  private void readRow(Section section, String line, ResultLines lines) {
    switch (section) {
      case EIGENVALUES -> omega.put(lines.whole(line, 0, 7), lines.reals(line, 7, 2)[1]);
      case FACTORS -> factors.put(lines.whole(line, 0, 7), lines.reals(line, 7, 3));
      case MASS -> mass = lines.reals(line, 0, 3);
      case POINT_MASSES ->
          pointMasses
              .get(pointMasses.size() - 1)
              .put(lines.whole(line, 0, 10), lines.reals(line, 10, 3));
      case NONE -> {}
    }
  }
}
