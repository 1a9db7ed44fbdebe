package org.modecomb.job.internal.options;

import java.nio.file.Path;
import java.util.List;
import org.modecomb.files.Table;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.SuiteEntry;

/** Keeps the files of ground motions among a run's inputs. */
public final class Motions {
  private Motions() {}

  public static void register(SuiteEntry entry, Invocation invocation) {
    entry.files().forEach(invocation::input);
  }

  public static List<SuiteEntry> ofSuite(MotionReader reader, Path list, Invocation invocation) {
    invocation.input(Table.fileOf(list));
    List<SuiteEntry> entries = reader.suite(list, invocation.notes());
    entries.forEach(entry -> register(entry, invocation));
    return entries;
  }
}
