package org.modecomb.bridge.internal.builtin;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Binder;
import org.modecomb.files.Inline;
import org.modecomb.files.Limits;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.Notes;

/**
 * A model file of the type {@code storeys}.
 *
 * @param storeys from the ground up
 */
record StoreyModel(@Inline ModelSettings settings, @Required List<Storey> storeys) {
  static final int MOST_STOREYS = 500;

  /** Binds a file, and checks its storeys against each other. */
  static StoreyModel read(Node root, Notes notes) {
    StoreyModel model = Binder.bind(root, StoreyModel.class);
    Node list = root.get("storeys");
    if (model.storeys.isEmpty()) {
      throw list.error("needs at least one storey");
    }
    Limits.check(list.where(), "storeys", model.storeys.size(), MOST_STOREYS);
    model.requireOnAllOrNone("ky", Storey::ky, list);
    model.requireOnAllOrNone("ktheta", Storey::ktheta, list);
    model.requireOnAllOrNone("lx", Storey::lx, list);
    model.noteIfOnSome("cx", Storey::cx, notes);
    model.noteIfOnSome("cy", Storey::cy, notes);
    model.noteIfOnSome("ex", Storey::ex, notes);
    model.noteIfOnSome("ey", Storey::ey, notes);
    return model;
  }

  private void requireOnAllOrNone(String key, Function<Storey, @Nullable Object> field, Node list) {
    int odd = firstUnlikeTheLowest(field);
    if (odd < storeys.size()) {
      throw list.items().get(odd).error("'" + key + "' must be on every storey or on none");
    }
  }

  private void noteIfOnSome(String key, Function<Storey, @Nullable Object> field, Notes notes) {
    if (firstUnlikeTheLowest(field) < storeys.size()) {
      notes.assume("'" + key + "' is 0 on the storeys that do not give it");
    }
  }

  /** Finds the first storey that gives a key that the lowest omits, or omits one that it gives. */
  private int firstUnlikeTheLowest(Function<Storey, @Nullable Object> field) {
    boolean omitted = field.apply(storeys.get(0)) == null;
    return (int) storeys.stream().takeWhile(s -> (field.apply(s) == null) == omitted).count();
  }
}
