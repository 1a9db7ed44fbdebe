package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** What an archive says of each response, apart from its values. Names are read in place. */
final class ArchiveResponses {
  static final List<String> KEYS =
      List.of(
          "names",
          "kinds",
          "labels",
          "quantities",
          "place_types",
          "place_numbers",
          "place_axes",
          "place_positions");
  static final String ONE_EACH = "one for each column of 'responses'";

  private static final List<Optional<Axis>> AXES =
      List.of(Optional.empty(), Optional.of(Axis.X), Optional.of(Axis.Y), Optional.of(Axis.Z));

  private final @Nullable NpyArray names;
  private final @Nullable NpyArray labels;
  private final @Nullable CodedText<ResponseKind> kinds;
  private final @Nullable CodedText<Quantity> quantities;
  private final @Nullable CodedText<Place.Type> placeTypes;
  private final int[] placeNumbers;
  private final @Nullable CodedText<Optional<Axis>> placeAxes;
  private final @Nullable NpyArray placePositions;

  ArchiveResponses(NpzInput npz, int count) {
    names = text(npz, "names", count).orElse(null);
    labels = text(npz, "labels", count).orElse(null);
    kinds =
        text(npz, "kinds", count)
            .map(
                array ->
                    new CodedText<>(array, List.of(ResponseKind.values()), ResponseKind::parse))
            .orElse(null);
    quantities =
        text(npz, "quantities", count)
            .map(array -> CodedText.of(array, Quantity.class))
            .orElse(null);
    boolean placed = npz.hasAny(KEYS.subList(KEYS.indexOf("place_types"), KEYS.size()));
    placeTypes =
        placed
            ? CodedText.of(
                npz.required("place_types").requireText(ONE_EACH, count), Place.Type.class)
            : null;
    placeNumbers =
        placed
            ? npz.required("place_numbers").requireNumbers(ONE_EACH, count).integers()
            : new int[0];
    placeAxes =
        text(npz, "place_axes", count)
            .map(array -> new CodedText<>(array, AXES, ArchiveResponses::axisIfAny))
            .orElse(null);
    placePositions =
        npz.optional("place_positions")
            .map(array -> array.requireNumbers(ONE_EACH, count))
            .orElse(null);
  }

  /** Writes the names and kinds, and of the rest whatever any response has. */
  static void write(ModalModel model, NpzOutput npz) throws IOException {
    int count = model.responseCount();
    npz.text("names", model::name, count);
    npz.text("kinds", i -> model.kind(i).toString(), count);
    if (any(count, i -> !model.label(i).isEmpty())) {
      npz.text("labels", model::label, count);
    }
    if (any(count, i -> model.quantity(i) != Quantity.UNKNOWN)) {
      npz.text("quantities", i -> CodedText.spelling(model.quantity(i)), count);
    }
    if (any(count, i -> !model.place(i).equals(Place.UNKNOWN))) {
      npz.text("place_types", i -> CodedText.spelling(model.place(i).type()), count);
      npz.integers("place_numbers", IntStream.range(0, count).map(i -> model.place(i).number()));
      npz.text("place_axes", i -> model.place(i).axis().map(Axis::toString).orElse(""), count);
      npz.vector("place_positions", count, i -> model.place(i).position().orElse(Double.NaN));
    }
  }

  boolean hasNames() {
    return names != null;
  }

  String name(int response) {
    return names == null ? "r" + (response + 1) : names.text(response);
  }

  String label(int response) {
    return labels == null ? "" : labels.text(response);
  }

  ResponseKind kind(int response) {
    return kinds == null ? ResponseInfo.of("", quantity(response)).kind() : kinds.get(response);
  }

  Quantity quantity(int response) {
    return quantities == null ? Quantity.UNKNOWN : quantities.get(response);
  }

  Place place(int response) {
    if (placeTypes == null) {
      return Place.UNKNOWN;
    }
    Place place =
        Place.of(placeTypes.get(response), placeNumbers[response])
            .at(placePositions == null ? Double.NaN : placePositions.number(response));
    return placeAxes == null ? place : placeAxes.get(response).map(place::along).orElse(place);
  }

  private static Optional<Axis> axisIfAny(String word) {
    return word.isBlank() ? Optional.empty() : Optional.of(Axis.parse(word));
  }

  private static Optional<NpyArray> text(NpzInput npz, String key, int count) {
    return npz.optional(key).map(array -> array.requireText(ONE_EACH, count));
  }

  private static boolean any(int count, IntPredicate test) {
    return IntStream.range(0, count).anyMatch(test);
  }
}
