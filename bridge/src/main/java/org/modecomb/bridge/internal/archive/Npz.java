package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.modecomb.spi.InputException;

/** The arrays of a .npz file, by key. */
final class Npz {
  private static final String SUFFIX = ".npy";

  private final Zip zip;

  Npz(Zip zip) {
    this.zip = zip;
  }

  List<String> keys() {
    return zip.names().stream()
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .toList();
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
                        + ", and needs at least numpy.savez(file, version=1, gravity=..., omega=..., participation=..., responses=...)"));
  }
}
