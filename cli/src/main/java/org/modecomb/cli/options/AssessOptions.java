package org.modecomb.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.internal.Study;
import org.modecomb.files.Digits;
import org.modecomb.motion.SuiteEntry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The records of an assessment, and how they strike the model. */
public final class AssessOptions {
  @Option(
      names = "--record",
      order = 150,
      paramLabel = "F[,F2[,F3]]",
      description =
          "A ground motion: one component, a horizontal pair, or a pair and the vertical. Repeatable.")
  List<String> records = new ArrayList<>();

  @Option(
      names = "--suite",
      order = 151,
      paramLabel = "LIST",
      description =
          "A table of ground motions, with the columns file_h1, file_h2, file_v and event.")
  @Nullable Path suite;

  @Option(
      names = "--principal",
      order = 160,
      description = "Turn each pair to its principal axes first. Default: as recorded.")
  boolean principal;

  @Option(
      names = "--angle",
      order = 161,
      paramLabel = "DEGREES",
      description = "Turn the horizontal components from x towards y. Default: 0.")
  double angle;

  @Option(
      names = "--sweep",
      order = 162,
      paramLabel = "DEGREES",
      description =
          "Assess at every angle, this far apart, and list the exact critical response too.")
  @Nullable Double sweep;

  @Option(
      names = "--critical",
      order = 163,
      description =
          "Set every rule against the exact critical response: the largest over all angles.")
  boolean critical;

  /** Its keys are the same as in 'run'. */
  @Mixin SpectrumOptions predicted = new SpectrumOptions();

  /** Returns the ground motions, and records their files as inputs. */
  public List<SuiteEntry> entries(Invocation invocation) {
    List<SuiteEntry> entries = new ArrayList<>();
    records.forEach(
        text ->
            entries.add(
                predicted
                    .records
                    .reader()
                    .withFolder(invocation.folderOf("--record"))
                    .entry(text)));
    entries.forEach(entry -> Motions.register(entry, invocation));
    if (suite != null) {
      entries.addAll(Motions.ofSuite(predicted.records.reader(), suite, invocation));
    }
    return entries;
  }

  public Study study(RuleOptions rules, Invocation invocation) {
    Study study = new Study();
    study.directions = List.copyOf(rules.motion.directions);
    study.principal = principal;
    study.angle = angle;
    study.sweep = sweep == null ? OptionalDouble.empty() : OptionalDouble.of(sweep);
    study.critical = critical;
    study.predicted = new PredictedSpectra(predicted, invocation);
    return study;
  }

  /** Says where the estimates' spectra come from. */
  public String spectraText() {
    return predicted.first == null
        ? "each component's own"
        : Stream.of(predicted.first, predicted.second, predicted.vertical)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "))
            + ", in place of the records' own";
  }

  /** Says how the records strike the model. */
  public String incidenceText() {
    String turns =
        sweep != null
            ? "turned in steps of " + Digits.brief(sweep) + " degrees from " + Digits.brief(angle)
            : angle != 0 ? "turned by " + Digits.brief(angle) + " degrees" : "not turned";
    return (principal ? "on principal axes, " : "as recorded, ") + turns;
  }
}
