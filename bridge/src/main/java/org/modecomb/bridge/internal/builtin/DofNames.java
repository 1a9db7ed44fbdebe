package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Node;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;

/** The DOFs of a matrices model, known by their names or else by their numbers from 1. */
final class DofNames {
  private final int count;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  DofNames(int count, @Nullable Node list) {
    this.count = count;
    for (Node item : list == null ? List.<Node>of() : list.items()) {
      if (item.text().isEmpty() || indices.put(item.text(), names.size()) != null) {
        throw item.error("each DOF needs a name of its own");
      }
      names.add(item.text());
    }
    if (list != null && names.size() != count) {
      throw list.error("has " + names.size() + " names for " + count + " DOFs");
    }
  }

  int count() {
    return count;
  }

  String name(int dof) {
    return names.isEmpty() ? Integer.toString(dof + 1) : names.get(dof);
  }

  int find(String key, Node place) {
    if (!names.isEmpty()) {
      return Optional.ofNullable(indices.get(key))
          .orElseThrow(() -> place.error(InputException.unknown("DOF", key, names).getMessage()));
    }
    double number = Numbers.parse(key);
    if (!(number >= 1 && number <= count && number == Math.rint(number))) {
      throw place.error(
          TextFile.quote(key)
              + " is not a DOF's number from 1 to "
              + count
              + ". To use names, list them in 'dofs'");
    }
    return (int) number - 1;
  }
}
