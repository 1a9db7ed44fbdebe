package org.modecomb.engine;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;

/**
 * Checks the options {@code levels} and {@code stations} against a model whose source does not read
 * them. One job then serves both a script and the archive that was saved from it.
 */
final class BuildingOptions {
  static final Set<String> NAMES = Set.of(ModelRequest.LEVELS, ModelRequest.STATIONS);

  private static final Pattern STATION = Pattern.compile("element/-?\\d+/station/(\\d{1,3})/n");

  /** Elevations agree if they are within this share of the building's height. */
  private static final double NEAR = 1e-4;

  private BuildingOptions() {}

  /** Refuses or warns where the model does not already hold what the options ask for. */
  static void check(ModalModel model, ModelRequest request, ModalSource source) {
    if (!source.options().contains(ModelRequest.STATIONS)) {
      request.stations().ifPresent(count -> requireStations(model, count, request));
    }
    String levels = request.option(ModelRequest.LEVELS).orElse("");
    boolean none = levels.equalsIgnoreCase("none");
    if (source.options().contains(ModelRequest.LEVELS)
        || levels.isEmpty()
        || (none && model.levels().isEmpty())) {
      return;
    }
    if (none || model.levels().isEmpty() || contradict(levels.split(","), model.levels())) {
      request
          .notes()
          .warn("the option 'levels' has no effect on this kind of model: " + source.description());
    } else {
      request.notes().assume("the model holds its own levels, so --levels is not read again");
    }
  }

  private static void requireStations(ModalModel model, int asked, ModelRequest request) {
    int held =
        IntStream.range(0, model.responseCount())
            .mapToObj(i -> STATION.matcher(model.name(i)))
            .filter(Matcher::matches)
            .mapToInt(station -> Integer.parseInt(station.group(1)))
            .max()
            .orElse(0);
    if (held != asked) {
      throw new InputException(
          ("--stations is %d, but %s has %s stations on its members. They come from the beams and columns of an OpenSees"
                  + " script: for an archive, save it again by 'modecomb modes JOB --save', with this job")
              .formatted(asked, request.file(), held == 0 ? "no" : Integer.toString(held)));
    }
  }

  /** Returns whether a list of the base and the floors names other levels than these. */
  private static boolean contradict(String[] items, List<Level> levels) {
    if (items.length == 1) {
      return false;
    }
    if (items.length != levels.size() + 1) {
      return true;
    }
    double tolerance = NEAR * levels.stream().mapToDouble(Level::height).sum();
    for (int i = 1; i < items.length; i++) {
      boolean isNumber = items[i].strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
      if (isNumber
          && Math.abs(Double.parseDouble(items[i]) - levels.get(i - 1).elevation()) > tolerance) {
        return true;
      }
    }
    return false;
  }
}
