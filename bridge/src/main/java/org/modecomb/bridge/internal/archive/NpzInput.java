package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modecomb.spi.InputException;

/** The arrays of a .npz file, by key. */
final class NpzInput {
  private static final String SUFFIX = ".npy";
  private static final List<String> ALWAYS_NEEDED =
      List.of("version", "gravity", "omega", "participation", "responses");

  private final ZipReader zip;

  NpzInput(ZipReader zip) {
    this.zip = zip;
  }

  List<String> keys() {
    return zip.names().stream()
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .toList();
  }

  boolean hasAny(List<String> keys) {
    return keys.stream().anyMatch(key -> zip.names().contains(key + SUFFIX));
  }

  /** Returns a vector of whole numbers, of any length. */
  int[] integers(String key) {
    NpyArray array = required(key);
    return array.requireNumbers("a list of whole numbers", array.count()).integers();
  }

  /** Returns so many lists of whole numbers, from their lengths and their items end to end. */
  List<List<Integer>> lists(String sizesKey, String itemsKey, int count) {
    int[] sizes =
        required(sizesKey)
            .requireNumbers("the length of each list in '" + itemsKey + "'", count)
            .integers();
    int[] items = integers(itemsKey);
    if (Arrays.stream(sizes).anyMatch(size -> size < 1)
        || Arrays.stream(sizes).asLongStream().sum() != items.length) {
      throw new InputException(
          "'%s' must be positive, and add up to the length of '%s'".formatted(sizesKey, itemsKey));
    }
    List<List<Integer>> lists = new ArrayList<>();
    for (int i = 0, first = 0; i < count; first += sizes[i++]) {
      lists.add(Arrays.stream(items, first, first + sizes[i]).boxed().toList());
    }
    return lists;
  }

  Optional<NpyArray> optional(String key) {
    try {
      return zip.names().contains(key + SUFFIX)
          ? Optional.of(new NpyArray(key, zip.read(key + SUFFIX)))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  NpyArray required(String key) {
    return optional(key)
        .orElseThrow(
            () ->
                new InputException(
                    "the archive has no '"
                        + key
                        + "'. It holds "
                        + keys().stream().limit(20).toList()
                        + (ALWAYS_NEEDED.contains(key)
                            ? ", and needs at least numpy.savez(file, version=1, gravity=..., omega=..., participation=..., responses=...)"
                            : ", and those of the same group need it")));
  }
}
