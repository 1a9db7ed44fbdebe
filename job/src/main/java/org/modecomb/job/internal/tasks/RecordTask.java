package org.modecomb.job.internal.tasks;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.files.Inline;
import org.modecomb.files.Required;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RecordOptions;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.job.internal.values.MotionValue;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.PrincipalAxes;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.report.Report;
import org.modecomb.spi.Notes;

/** Describes records. */
@About(
    name = "record",
    summary = "Describe a record; for a pair, find its principal axes too.",
    description =
        "Reads PEER AT2, CSMIP V2, COSMOS, USGS SMC, ESM, K-NET, GeoNet, UNAM ASA, Taiwan CWB and plain columns, telling the format from the content."
            + " A file may be followed by :key=value,... with the keys channel, unit, dt, scale, layout, skip and format.",
    examples = {
      "Examples:",
      "  modecomb record ns.AT2 ew.AT2",
      "  modecomb record station.V2:channel=1+3",
      "  modecomb record motion.txt --record-unit g --dt 0.01"
    })
public record RecordTask(
    @Help(
            label = "FILE",
            operand = true,
            text = "A record, or the components of one: two horizontal, then the vertical.")
        @Required
        List<MotionValue> files,
    @Inline RecordOptions records,
    @Inline RuleFolders folders,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    Notes notes = invocation.notes();
    MotionReader reader = records.reader(invocation);
    SuiteEntry named = SuiteEntry.joined(files.stream().map(given -> given.entry(reader)).toList());
    named.files().forEach(invocation::input);
    List<Accelerogram> channels = new ArrayList<>();
    for (MotionValue given : files) {
      channels.addAll(
          given
              .object()
              .map(RecordedMotion::components)
              .orElseGet(() -> reader.withFolder(given.folder()).channels(given.text(), notes)));
    }
    if (channels.size() > named.componentCount()) {
      notes.assume(
          "where no channel of a file is picked, all are listed. For principal axes, pick the horizontal pair, as in :channel=1+2");
      report.addRecords(channels);
    } else if (channels.size() == 2 || channels.size() == 3) {
      notes.assume(
          "components 1 and 2 are taken as horizontal and at right angles. Angles run from the first towards the second");
      report.addRecords(channels, PrincipalAxes.of(channels.get(0), channels.get(1), notes));
    } else {
      report.addRecords(channels);
    }
  }
}
