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
import org.modecomb.job.internal.values.Periods;
import org.modecomb.job.internal.values.RatioList;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.Ordinate;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.report.Report;
import org.modecomb.report.Sheet;
import org.modecomb.report.SpectrumCurves;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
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
        @Nullable RatioList damping,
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
  public void run(Invocation invocation, Report.Builder report) {
    MotionReader reader = records.reader(invocation);
    if (spectra.isEmpty() && suite == null) {
      listDesignSpectra(reader.designSpectra(), report);
      return;
    }

    List<SpectrumCurves> curves = new ArrayList<>();
    List<SuiteEntry> motions = new ArrayList<>();

    for (SpectrumValue given : spectra) {
      if (given.motion().isPresent()) {
        motions.add(SuiteEntry.of(given.motion().get()));
      } else if (given.object().isEmpty()
          && reader.withFolder(given.folder()).namesRecords(given.text())) {
        motions.add(reader.withFolder(given.folder()).entry(given.text()));
      } else {
        curves.addAll(ofSpectrum(given, report, invocation));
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
    if (curves.stream().allMatch(SpectrumCurves::isEmpty)) {
      throw new InputException("RotD spectra need a horizontal pair: give two records");
    }
    String lengths = "; sd in " + lengthUnit + "; sv and psv in " + lengthUnit + "/s";
    report.fact(
        "units",
        "period in s; accelerations in g" + (motions.isEmpty() && suite == null ? "" : lengths));
    report.fact(
        "damping",
        Arrays.stream(dampings()).mapToObj(Digits::brief).collect(Collectors.joining(", ")));
    report.addSpectra(curves);
  }

  private static void listDesignSpectra(List<RuleInfo> all, Report.Builder report) {
    Sheet names =
        Sheet.of(
            "spectra",
            "Design spectra, written name:key=value,...",
            List.of("name", "title", "citation"),
            rows ->
                all.forEach(
                    info -> rows.accept(Sheet.row(info.id(), info.title(), info.citation()))));
    report.add(names.withSummary(names.select(List.of("name", "title"))));
    report.add(
        Sheet.of(
            "parameters",
            "Parameters",
            List.of("name", "parameter", "default", "allowed", "description"),
            rows -> {
              for (RuleInfo info : all) {
                for (Parameter p : info.parameters()) {
                  String usual = p.defaultValue().orElse(p.required() ? "required" : "optional");
                  rows.accept(Sheet.row(info.id(), p.name(), usual, p.allowed(), p.description()));
                }
              }
            }));
  }

  private double[] dampings() {
    return damping == null ? new double[] {USUAL_DAMPING} : damping.values();
  }

  private List<SpectrumCurves> ofSpectrum(
      SpectrumValue given, Report.Builder report, Invocation invocation) {
    String text = given.text();
    Spectrum spectrum = records.spectrum(given, false, invocation);
    if (!wanted().contains(Ordinate.PSA)) {
      throw new InputException(
          text + " is not a record, so it has only psa: leave out --ordinates");
    }
    report.fact(
        spectra.size() == 1 ? "spectrum" : "spectrum " + (spectra.indexOf(given) + 1),
        spectrum.description());
    double[] at =
        periods == null
            ? Periods.usual(spectrum.shortestPeriod(), spectrum.longestPeriod())
            : periods.seconds();
    return Arrays.stream(dampings())
        .mapToObj(ratio -> SpectrumCurves.of(text, spectrum, at, ratio, invocation.notes()))
        .toList();
  }

  private List<Ordinate> wanted() {
    return ordinates.isEmpty() ? List.of(Ordinate.values()) : ordinates;
  }

  /** One ground motion's results, with its notes held back so that they keep their order. */
  private record Done(List<SpectrumCurves> curves, NoteLog notes, Optional<InputException> fault) {}

  private List<SpectrumCurves> ofMotions(
      List<SuiteEntry> entries, boolean mayFail, Invocation invocation) {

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
      List<SpectrumCurves> curves = new ArrayList<>();
      for (double ratio : ratios) {
        curves.add(SpectrumCurves.of(motion, at, ratio, wanted, lengthUnit, notes));
      }
      return new Done(curves, notes, Optional.empty());
    } catch (InputException e) {
      return new Done(List.of(), notes, Optional.of(e));
    }
  }
}
