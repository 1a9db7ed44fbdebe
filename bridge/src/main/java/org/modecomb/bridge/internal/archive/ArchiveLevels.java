package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Level;

/** Reads and writes the levels of a building in an archive. NaN stands for what is not known. */
final class ArchiveLevels {
  static final List<String> KEYS =
      List.of(
          "level_numbers",
          "level_elevations",
          "level_heights",
          "level_masses",
          "level_plans",
          "level_gravity");

  private static final String ONE_EACH = "one for each of 'level_numbers'";

  private ArchiveLevels() {}

  static List<Level> read(NpzInput npz) {
    if (!npz.hasAny(KEYS)) {
      return List.of();
    }
    int[] numbers = npz.integers("level_numbers");
    int count = numbers.length;
    double[] masses =
        npz.required("level_masses").requireNumbers(ONE_EACH, count).numbers(0, count);
    double[] elevations = optional(npz, "level_elevations", count);
    double[] heights = optional(npz, "level_heights", count);
    double[] gravity = optional(npz, "level_gravity", count);
    double[][] plans =
        npz.optional("level_plans")
            .map(array -> array.table("each level's size along x, y and z", count, 3))
            .orElse(new double[count][0]);
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Level level = Level.of(numbers[i], elevations[i], heights[i], masses[i]);
      for (int k = 0; k < plans[i].length; k++) {
        if (!Double.isNaN(plans[i][k])) {
          level = level.withPlanDimension(Axis.values()[k], plans[i][k]);
        }
      }
      levels.add(Double.isNaN(gravity[i]) ? level : level.withGravityLoad(gravity[i]));
    }
    return List.copyOf(levels);
  }

  static void write(List<Level> levels, NpzOutput npz) throws IOException {
    int count = levels.size();
    npz.integers("level_numbers", levels.stream().mapToInt(Level::number));
    npz.vector("level_elevations", count, i -> levels.get(i).elevation());
    npz.vector("level_heights", count, i -> levels.get(i).height());
    npz.vector("level_masses", count, i -> levels.get(i).mass());
    npz.vector("level_gravity", count, i -> levels.get(i).gravityLoad().orElse(Double.NaN));
    npz.table(
        "level_plans",
        count,
        3,
        (i, k) -> levels.get(i).planDimension(Axis.values()[k]).orElse(Double.NaN));
  }

  private static double[] optional(NpzInput npz, String key, int count) {
    double[] unknown = new double[count];
    Arrays.fill(unknown, Double.NaN);
    return npz.optional(key)
        .map(array -> array.requireNumbers(ONE_EACH, count).numbers(0, count))
        .orElse(unknown);
  }
}
