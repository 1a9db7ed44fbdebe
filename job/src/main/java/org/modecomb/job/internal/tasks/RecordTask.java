package org.modecomb.job.internal.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Inline;
import org.modecomb.files.Required;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RecordOptions;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.job.internal.values.MotionValue;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.Intensity;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.PrincipalAxes;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;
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
  private static final List<String> COLUMNS =
      List.of(
          "component",
          "points",
          "dt",
          "pga",
          "arias",
          "duration",
          "start",
          "end",
          "mean-period",
          "angle",
          "format",
          "channel",
          "file");

  @Override
  public Document run(Invocation invocation) {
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
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Accelerogram record : channels) {
      Optional<Accelerogram.Origin> origin = record.origin();
      rows.add(
          row(
              Integer.toString(rows.size() + 1),
              record,
              Double.NaN,
              origin.map(Accelerogram.Origin::format).orElse(""),
              origin
                  .map(at -> at.channel() + (at.label().isEmpty() ? "" : ": " + at.label()))
                  .orElse(""),
              origin.map(at -> at.file().toString()).orElse("")));
    }
    if (channels.size() > named.componentCount()) {
      notes.assume(
          "all "
              + channels.size()
              + " channels of "
              + named.name()
              + " are listed. For principal axes, pick the horizontal pair, as in :channel=1+2");
    } else if (channels.size() == 2 || channels.size() == 3) {
      addAxes(channels.get(0), channels.get(1), rows, notes);
    }
    return new Document()
        .fact(
            "units",
            "pga in g, Arias intensity in m/s, times in s, angles in degrees; the duration runs from start (5 % of the Arias intensity) to end (95 %)")
        .sheet(new Sheet("record", "Record", COLUMNS, rows::forEach));
  }

  private static void addAxes(
      Accelerogram first, Accelerogram second, List<@Nullable Object[]> rows, Notes notes) {
    notes.assume(
        "components 1 and 2 are taken as horizontal and at right angles. Angles run from the first towards the second");
    PrincipalAxes axes = PrincipalAxes.of(first, second, notes);
    rows.add(row("major", axes.major(), axes.angle(), "", "", ""));
    rows.add(
        row(
            "minor",
            axes.minor(),
            axes.angle() > 0 ? axes.angle() - 90 : axes.angle() + 90,
            "",
            "",
            ""));
  }

  private static @Nullable Object[] row(
      String component,
      Accelerogram motion,
      double angle,
      String format,
      String channel,
      String file) {
    Intensity intensity = motion.intensity();
    return Sheet.row(
        component,
        motion.points(),
        motion.dt(),
        motion.pga(),
        intensity.arias(),
        intensity.duration(),
        intensity.strongStart(),
        intensity.strongEnd(),
        intensity.meanPeriod().orElse(Double.NaN),
        angle,
        format,
        channel,
        file);
  }
}
