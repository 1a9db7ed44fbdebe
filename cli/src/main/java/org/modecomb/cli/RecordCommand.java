package org.modecomb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.cli.options.Invocation;
import org.modecomb.cli.options.RecordOptions;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.records.Accelerogram;
import org.modecomb.motion.internal.records.Intensity;
import org.modecomb.motion.internal.records.PrincipalAxes;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Describes records. */
@Command(
    name = "record",
    header = "Describe a record; for a pair, find its principal axes too.",
    description = {
      "",
      "Reads PEER AT2, CSMIP V2, COSMOS, USGS SMC, ESM, K-NET and plain columns, telling the format from the content."
          + " A file may be followed by :key=value,... with the keys channel, unit, dt, scale and layout."
    },
    footer = {
      "",
      "Examples:",
      "  modecomb record ns.AT2 ew.AT2",
      "  modecomb record station.V2:channel=1+3",
      "  modecomb record motion.txt --record-unit g --dt 0.01"
    })
final class RecordCommand extends Task {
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

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A record, or the components of one: two horizontal, then the vertical.")
  List<String> files = new ArrayList<>();

  @Mixin RecordOptions records = new RecordOptions();

  @Override
  Document run(Invocation invocation) {
    Notes notes = invocation.notes();
    RecordReader reader = new RecordReader(records.asMap());
    List<RecordReader.Entry> entries = new ArrayList<>();
    boolean allChosen = true;
    for (RecordSpec spec :
        files.stream().flatMap(text -> RecordSpec.parseList(text, Path.of("")).stream()).toList()) {
      invocation.input(Table.fileOf(spec.file()));
      List<RecordReader.Entry> channels = reader.all(spec, notes);
      entries.addAll(channels);
      if (channels.size() > 1 && !spec.values().containsKey("channel")) {
        allChosen = false;
        notes.assume(
            "all "
                + channels.size()
                + " channels of "
                + spec.name()
                + " are listed. For principal axes, pick the horizontal pair, as in :channel=1+2");
      }
    }
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (RecordReader.Entry entry : entries) {
      String channel = entry.channel() + (entry.label().isEmpty() ? "" : ": " + entry.label());
      rows.add(
          row(
              Integer.toString(rows.size() + 1),
              entry.motion(),
              Double.NaN,
              entry.format(),
              channel,
              entry.file().toString()));
    }
    if (allChosen && (entries.size() == 2 || entries.size() == 3)) {
      addAxes(entries.get(0).motion(), entries.get(1).motion(), rows, notes);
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
    Intensity intensity = new Intensity(motion);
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
