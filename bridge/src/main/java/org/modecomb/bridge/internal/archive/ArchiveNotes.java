package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/** Keeps what a source said while it read a model, so that a run from the archive says it too. */
final class ArchiveNotes {
  static final List<String> KEYS = List.of("warnings", "assumptions");

  private static final int MOST_NOTES = 10_000;

  private ArchiveNotes() {}

  static void repeat(NpzInput npz, ModelRequest request) {
    String when = "when " + request.file().getFileName() + " was saved: ";
    repeat(npz, "warnings", note -> request.notes().warn(when + note));
    repeat(npz, "assumptions", note -> request.notes().assume(when + note));
  }

  static void write(ModalModel model, NpzOutput npz) throws IOException {
    write("warnings", model.sourceWarnings(), npz);
    write("assumptions", model.sourceAssumptions(), npz);
  }

  private static void repeat(NpzInput npz, String key, Consumer<String> receiver) {
    // NumPy saves an empty list as numbers.
    npz.optional(key)
        .filter(array -> array.count() > 0)
        .ifPresent(
            array -> {
              array.requireText(
                  "a list of at most " + MOST_NOTES + " notes",
                  Math.min(array.count(), MOST_NOTES));
              for (int i = 0; i < array.count(); i++) {
                receiver.accept(array.text(i));
              }
            });
  }

  private static void write(String key, List<String> notes, NpzOutput npz) throws IOException {
    if (!notes.isEmpty()) {
      npz.text(key, i -> shortened(notes.get(i)), Math.min(notes.size(), MOST_NOTES));
    }
  }

  private static String shortened(String note) {
    return note.length() <= NpyHeader.LONGEST_TEXT
        ? note
        : note.substring(0, NpyHeader.LONGEST_TEXT - 3) + "...";
  }
}
