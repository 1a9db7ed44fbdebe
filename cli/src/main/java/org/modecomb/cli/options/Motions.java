package org.modecomb.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.records.Suite;
import org.modecomb.motion.internal.records.SuiteEntry;

/** Keeps the files of ground motions among a run's inputs. */
public final class Motions {
  private Motions() {}

  public static void register(SuiteEntry entry, Invocation invocation) {
    entry.files().forEach(spec -> invocation.input(Table.fileOf(spec.file())));
  }

  public static List<SuiteEntry> ofSuite(Path list, Invocation invocation) {
    invocation.input(Table.fileOf(list));
    List<SuiteEntry> entries = Suite.read(list, invocation.notes());
    entries.forEach(entry -> register(entry, invocation));
    return entries;
  }
}
