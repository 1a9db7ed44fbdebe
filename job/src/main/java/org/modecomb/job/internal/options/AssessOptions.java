package org.modecomb.job.internal.options;

import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.Assessor;
import org.modecomb.files.Digits;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.spi.Axis;

/** The records of an assessment, and how they strike the model. */
public record AssessOptions(
    @Inline RecordList records,
    @Help(text = "Turn each pair to its principal axes first. Default: as recorded.")
        boolean principal,
    @Help(label = "DEGREES", text = "Turn the horizontal components from x towards y. Default: 0.")
        Double angle,
    @Help(
            label = "DEGREES",
            text =
                "Assess at every angle, this far apart, and list the exact critical response too.")
        @Nullable Double sweep,
    @Help(text = "Set every rule against the exact critical response: the largest over all angles.")
        boolean critical,
    @Inline SpectrumOptions predicted) {

  public AssessOptions {
    angle = Objects.requireNonNullElse(angle, 0.0);
  }

  /** Starts an assessment that holds these options. */
  public Assessor.Builder assessor(RuleOptions rules, Invocation invocation) {
    Assessor.Builder assessor =
        Assessor.builder(
                rules.analysis(invocation),
                records.entries(predicted.records().reader(invocation), invocation))
            .directions(rules.motion().directions().toArray(Axis[]::new))
            .principalAxes(principal)
            .angle(angle)
            .critical(critical)
            .predictedSpectra(new PredictedSpectra(predicted, invocation));
    return sweep == null ? assessor : assessor.sweep(sweep);
  }

  /** Says where the estimates' spectra come from. */
  public String spectraText() {
    return predicted.spectrum() == null
        ? "each component's own"
        : predicted.given().values().stream()
                .map(SpectrumValue::text)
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
