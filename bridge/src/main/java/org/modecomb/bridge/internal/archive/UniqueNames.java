package org.modecomb.bridge.internal.archive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** Checks millions of names for duplicates, holding a hash of each and not the names. */
final class UniqueNames {
  private UniqueNames() {}

  static void require(int count, IntFunction<String> names) {
    long[] hashes = new long[count];
    for (int i = 0; i < count; i++) {
      CancelledException.check();
      String name = names.apply(i);
      if (name.isBlank()) {
        throw new InputException("response " + (i + 1) + " has an empty name");
      }
      hashes[i] = hash(name);
    }
    Arrays.sort(hashes);
    for (int i = 1; i < count; i++) {
      if (hashes[i] == hashes[i - 1]) {
        compareThoseWith(hashes[i], count, names);
      }
    }
  }

  private static void compareThoseWith(long hash, int count, IntFunction<String> names) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < count; i++) {
      String name = names.apply(i);
      Integer earlier = hash(name) == hash ? seen.put(name, i) : null;
      if (earlier != null) {
        throw new InputException(
            "responses "
                + (earlier + 1)
                + " and "
                + (i + 1)
                + " are both named '"
                + name
                + "': names must differ");
      }
    }
  }

  /** FNV-1a, 64 bits. */
  private static long hash(String name) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
