package org.modecomb.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.SuiteRow;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * One ground motion of a study, named but not yet read. A suite of any size can so be worked
 * through one motion at a time, and a bad file spoils only its own entry.
 *
 * @see MotionReader#suite
 * @see MotionReader#entry
 */
public final class SuiteEntry {
  private final String name;
  private final SuiteRow row;
  private final int componentCount;
  private final Function<Notes, RecordedMotion> source;

  private SuiteEntry(
      String name, SuiteRow row, int componentCount, Function<Notes, RecordedMotion> source) {
    this.name = name;
    this.row = row;
    this.componentCount = componentCount;
    this.source = source;
  }

  SuiteEntry(SuiteRow row, RecordReader reader) {
    this(
        row.name(),
        row,
        row.files().stream().mapToInt(RecordSpec::channelCount).sum(),
        notes -> row.read(reader, notes));
  }

  /** Returns an entry for a motion that is already in memory, from an unknown earthquake. */
  public static SuiteEntry of(RecordedMotion motion) {
    return of(motion, "");
  }

  /** Returns an entry for a motion that is already in memory, with the name of its earthquake. */
  public static SuiteEntry of(RecordedMotion motion, String event) {
    return new SuiteEntry(
        motion.name(),
        new SuiteRow(motion.name(), event, List.of(), Map.of(), ""),
        motion.components().size(),
        notes -> motion);
  }

  /**
   * Returns one entry that has the components of all these, in order, such as a pair from two
   * records.
   */
  public static SuiteEntry joined(List<SuiteEntry> parts) {
    List<SuiteEntry> all = List.copyOf(parts);
    String name = all.stream().map(SuiteEntry::name).collect(Collectors.joining("+"));
    List<RecordSpec> files = all.stream().flatMap(part -> part.row.files().stream()).toList();
    return new SuiteEntry(
        name,
        new SuiteRow(name, "", files, Map.of(), ""),
        all.stream().mapToInt(SuiteEntry::componentCount).sum(),
        notes ->
            RecordedMotion.of(
                name,
                all.stream().flatMap(part -> part.read(notes).components().stream()).toList()));
  }

  /** Returns the entries with a number after each name that an earlier one has, as in "a (2)". */
  public static List<SuiteEntry> distinctlyNamed(List<SuiteEntry> entries) {
    Set<String> taken = new HashSet<>();
    List<SuiteEntry> named = new ArrayList<>();
    for (SuiteEntry entry : entries) {
      String name = entry.name;
      for (int count = 2; !taken.add(name); count++) {
        name = entry.name + " (" + count + ")";
      }
      named.add(new SuiteEntry(name, entry.row, entry.componentCount, entry.source));
    }
    return List.copyOf(named);
  }

  /** Returns what messages and reports call the motion. */
  public String name() {
    return name;
  }

  /** Returns the name of the earthquake, or an empty string where it is not known. */
  public String event() {
    return row.event();
  }

  /**
   * Returns the cells of the entry's row in its suite. A key is the column's header in lower case,
   * with only its letters and digits. An entry that is in no suite has none.
   */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(row.columns());
  }

  /** Returns how many components the entry names, without reading any file. */
  public int componentCount() {
    return componentCount;
  }

  /** Returns the files that {@link #read} reads. */
  public List<Path> files() {
    return row.files().stream().map(spec -> Table.fileOf(spec.file())).distinct().toList();
  }

  /**
   * Reads the motion. Nothing is kept, so each call reads the files again.
   *
   * @throws InputException if the row or one of its files cannot be used
   */
  public RecordedMotion read(Notes notes) {
    List<Accelerogram> components = source.apply(notes).components();
    if (components.size() == 3) {
      components.subList(0, 2).forEach(component -> component.expectHorizontal(notes));
    }
    return RecordedMotion.of(name, components);
  }

  @Override
  public String toString() {
    return name;
  }
}
