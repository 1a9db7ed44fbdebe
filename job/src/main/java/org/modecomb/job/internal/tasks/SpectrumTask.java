package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.files.Inline;
import org.modecomb.files.Parallel;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.Motions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RecordOptions;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.job.internal.values.DampingRatios;
import org.modecomb.job.internal.values.Periods;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.Ordinate;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.SpectrumSheet;
import org.modecomb.report.internal.sheets.SpectrumSheet.Curves;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

/** Lists the ordinates of spectra and of records. */
@About(
    name = "spectrum",
    summary = "List the ordinates of a design spectrum, a table or a record.",
    description =
        "With no spectrum, lists the design spectra and their parameters. Two records, or FILE1,FILE2, are a horizontal pair, which also has RotD spectra.",
    examples = {
      "Examples:",
      "  modecomb spectrum ec8:type=1,ground=B,ag=0.3 --periods 0.2,0.5,1",
      "  modecomb spectrum ns.AT2 ew.AT2 --damping 0.02,0.05",
      "  modecomb spectrum --suite suite.csv --periods 0.01..10:200 --ordinates rotd50"
    })
public record SpectrumTask(
    @Help(
            label = "SPECTRUM",
            operand = true,
            text = "name:key=value,..., a table, a record, or a suite for its mean.")
        List<SpectrumValue> spectra,
    @Help(label = "LIST", text = "Every ground motion in this table, each on its own.")
        @Nullable Path suite,
    @Help(
            label = "LIST",
            text =
                "In seconds. FROM..TO:N gives N, evenly spaced in logarithm. Default: 25, from 0 to 10 s.")
        @Nullable Periods periods,
    @Help(label = "LIST", text = "One ratio or several. Default: 0.05.")
        @Nullable DampingRatios damping,
    @Help(
            label = "NAME",
            text =
                "For records: psa, sd, sv, psv, sa (absolute), rsa (relative), rotd0, rotd50, rotd100. Default: all.")
        List<Ordinate> ordinates,
    @Help(label = "UNIT", text = "For a record's sd, sv and psv. Default: m.")
        LengthUnit lengthUnit,
    @Inline RecordOptions records,
    @Inline RuleFolders folders,
    @Inline OutputOptions output)
    implements Task {
  private static final double USUAL_DAMPING = 0.05;

  public SpectrumTask {
    lengthUnit = Objects.requireNonNullElse(lengthUnit, LengthUnit.M);
  }

  @Override
  public Document run(Invocation invocation) {
    MotionReader reader = records.reader(invocation);
    if (spectra.isEmpty() && suite == null) {
      return SpectrumSheet.designSpectra(reader.designSpectra());
    }
    Document document = new Document();
    List<Curves> curves = new ArrayList<>();
    List<SuiteEntry> motions = new ArrayList<>();

    for (SpectrumValue given : spectra) {
      if (given.motion().isPresent()) {
        motions.add(SuiteEntry.of(given.motion().get()));
      } else if (given.object().isEmpty() && reader.namesRecords(given.text())) {
        motions.add(reader.entry(given.text()));
      } else {
        curves.addAll(ofSpectrum(given, document, invocation));
      }
    }
    if (spectra.size() == 2
        && motions.size() == 2
        && motions.stream().allMatch(entry -> entry.componentCount() == 1)) {
      invocation
          .notes()
          .assume(
              "the two records are taken as a horizontal pair, at right angles. The second one's columns end in -2");
      motions = List.of(SuiteEntry.joined(motions));
    }
    motions.forEach(entry -> Motions.register(entry, invocation));
    curves.addAll(ofMotions(motions, false, invocation));
    if (suite != null) {
      curves.addAll(ofMotions(Motions.ofSuite(reader, suite, invocation), true, invocation));
    }
    if (curves.stream().allMatch(one -> one.columns().isEmpty())) {
      throw new InputException("RotD spectra need a horizontal pair: give two records");
    }
    String lengths = "; sd in " + lengthUnit + "; sv and psv in " + lengthUnit + "/s";
    document.fact(
        "units",
        "period in s; accelerations in g" + (motions.isEmpty() && suite == null ? "" : lengths));
    document.fact(
        "damping",
        Arrays.stream(dampings()).mapToObj(Digits::brief).collect(Collectors.joining(", ")));
    SpectrumSheet sheet = new SpectrumSheet(curves);
    return document.sheet(sheet.whole(), sheet.summary());
  }

  private double[] dampings() {
    return damping == null ? new double[] {USUAL_DAMPING} : damping.values();
  }

  private List<Curves> ofSpectrum(SpectrumValue given, Document document, Invocation invocation) {
    String text = given.text();
    Spectrum spectrum = records.spectrum(given, false, invocation);
    if (!wanted().contains(Ordinate.PSA)) {
      throw new InputException(
          text + " is not a record, so it has only psa: leave out --ordinates");
    }
    document.fact(
        spectra.size() == 1 ? "spectrum" : "spectrum " + (spectra.indexOf(given) + 1),
        spectrum.description());
    double[] at =
        periods == null
            ? Periods.usual(spectrum.shortestPeriod(), spectrum.longestPeriod())
            : periods.seconds();
    return Arrays.stream(dampings())
        .mapToObj(ratio -> Curves.of(text, spectrum, at, ratio, invocation.notes()))
        .toList();
  }

  private List<Ordinate> wanted() {
    return ordinates.isEmpty() ? List.of(Ordinate.values()) : ordinates;
  }

  /** One ground motion's results, with its notes held back so that they keep their order. */
  private record Done(List<Curves> curves, NoteLog notes, Optional<InputException> fault) {}

  private List<Curves> ofMotions(List<SuiteEntry> entries, boolean mayFail, Invocation invocation) {

    double[] at = periods == null ? Periods.usual(0, Double.POSITIVE_INFINITY) : periods.seconds();
    double[] ratios = Arrays.stream(dampings()).distinct().toArray();
    AtomicInteger finished = new AtomicInteger();
    List<Done> all =
        Parallel.map(
            entries,
            Runtime.getRuntime().availableProcessors(),
            entry -> {
              Done done = ofMotion(entry, at, ratios);
              invocation.progress().update("records", finished.incrementAndGet(), entries.size());
              return done;
            });
    boolean anySound = all.stream().anyMatch(done -> done.fault().isEmpty());
    for (Done done : all) {
      done.notes().warnings().forEach(invocation.notes()::warn);
      done.notes().assumptions().forEach(invocation.notes()::assume);
      if (done.fault().isPresent() && !(mayFail && anySound)) {
        throw done.fault().get();
      }
      done.fault()
          .ifPresent(
              fault -> invocation.notes().warn("a record is left out: " + fault.getMessage()));
    }
    return all.stream().flatMap(done -> done.curves().stream()).toList();
  }

  private Done ofMotion(SuiteEntry entry, double[] at, double[] ratios) {
    NoteLog notes = new NoteLog();
    List<Ordinate> wanted = wanted();
    try {
      RecordedMotion motion = entry.read(notes);
      List<Curves> curves = new ArrayList<>();
      for (double ratio : ratios) {
        curves.add(Curves.of(motion, at, ratio, wanted, lengthUnit, notes));
      }
      return new Done(curves, notes, Optional.empty());
    } catch (InputException e) {
      return new Done(List.of(), notes, Optional.of(e));
    }
  }
}
