package org.modecomb.assessment.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.modecomb.spi.Notes;

/**
 * Keeps a suite of records from repeating every note. Notes that differ only in numbers or lists of
 * names are a family, which is reported once.
 */
public final class SuiteNotes {
  private static final Pattern NUMBERS = Pattern.compile("-?\\d[\\d.]*(?:e[+-]?\\d+)?");

  private static final Pattern NAMES = Pattern.compile(" for '.*");

  private final Map<String, NoteFamily> families = new LinkedHashMap<>();
  private final Set<String> records = new HashSet<>();

  /** A family keeps all the notes of the first analysis in which it appears. */
  private static final class NoteFamily {
    final boolean warning;
    final String source;
    final Set<String> messages = new LinkedHashSet<>();
    final Set<String> records = new HashSet<>();
    boolean varies;

    NoteFamily(boolean warning, String source) {
      this.warning = warning;
      this.source = source;
    }
  }

  /** Returns where to put the notes of one record. */
  public Notes from(String record) {
    return from(record, record);
  }

  /** Returns where to put the notes of one analysis of a record, such as at one angle. */
  public synchronized Notes from(String record, String source) {
    records.add(record);
    return new Notes() {
      @Override
      public void warn(String message) {
        add(true, record, source, message);
      }

      @Override
      public void assume(String message) {
        add(false, record, source, message);
      }
    };
  }

  private synchronized void add(boolean warning, String record, String source, String message) {
    NoteFamily family =
        families.computeIfAbsent(familyOf(message), unused -> new NoteFamily(warning, source));
    family.records.add(record);
    if (family.source.equals(source)) {
      family.messages.add(message);
    } else if (!family.messages.contains(message)) {
      family.varies = true;
    }
  }

  /** Says which records a note is about, unless it holds for all. */
  private String scope(NoteFamily family) {
    int count = family.records.size();
    if (count < records.size()) {
      return " (for "
          + family.source
          + "; the like holds for "
          + count
          + " of the "
          + records.size()
          + " records)";
    }
    return family.varies
        ? " (for " + family.source + "; other records or angles have their own values)"
        : "";
  }

  private static String familyOf(String message) {
    return NUMBERS.matcher(NAMES.matcher(message).replaceAll("")).replaceAll("#");
  }

  /** Gives one note of each family, and says which records it is about. */
  public synchronized void passTo(Notes notes) {
    if (families.keySet().stream().anyMatch(family -> family.contains("--spectrum-"))) {
      notes.assume(
          "below, --spectrum-y and --spectrum-z stand for the spectra of a record's second and vertical components");
    }
    for (NoteFamily family : families.values()) {
      String suffix = scope(family);
      family.messages.forEach(
          message ->
              (family.warning ? (Consumer<String>) notes::warn : (Consumer<String>) notes::assume)
                  .accept(message + suffix));
    }
  }
}
