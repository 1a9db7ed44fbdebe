package org.modecomb.job.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.job.internal.values.MotionValue;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.SuiteEntry;

/** The ground motions of a time history. */
public record RecordList(
    @Help(
            label = "F[,F2[,F3]]",
            plural = "records",
            text =
                "A ground motion: one component, a horizontal pair, or a pair and the vertical. Repeatable.")
        List<MotionValue> record,
    @Help(
            label = "LIST",
            text =
                "A table of ground motions, with the columns file_h1, file_h2, file_v and event.")
        @Nullable Path suite) {

  /** Returns the ground motions, and records their files as inputs. */
  public List<SuiteEntry> entries(MotionReader reader, Invocation invocation) {
    List<SuiteEntry> entries = new ArrayList<>();
    record.forEach(given -> entries.add(given.entry(reader)));
    entries.forEach(entry -> Motions.register(entry, invocation));
    if (suite != null) {
      entries.addAll(Motions.ofSuite(reader, suite, invocation));
    }
    return entries;
  }
}
