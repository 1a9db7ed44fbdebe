package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The elastic and design spectra of Eurocode 8, horizontal and vertical. */
public final class Eurocode8 implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "ec8",
          "The elastic and design spectra of Eurocode 8",
          "After EN 1998-1:2004, from secondary sources",
          Parameter.choice("type", "1 for large earthquakes, 2 for moderate ones", "1", "2"),
          Parameter.choice(
                  "ground",
                  "the ground type, which the horizontal spectrum needs",
                  "A",
                  "B",
                  "C",
                  "D",
                  "E")
              .optional(),
          Parameter.number("ag", "the horizontal design acceleration on ground A, in g").positive(),
          Parameter.number("q", "the behaviour factor; without it, the elastic spectrum")
              .within(1, 10)
              .optional(),
          Parameter.number("s", "the soil factor of a national annex").positive().optional(),
          Parameter.number("tb", "the corner TB of a national annex, in seconds")
              .positive()
              .optional(),
          Parameter.number("tc", "the corner TC of a national annex, in seconds")
              .positive()
              .optional(),
          Parameter.number("td", "the corner TD of a national annex, in seconds")
              .positive()
              .optional(),
          Parameter.number("beta", "the design spectrum's lower bound over ag, if not 0.2")
              .within(0, 1)
              .optional(),
          Parameter.number(
                  "avg-ratio", "vertical over horizontal ag, if not 0.90 (type 1) or 0.45 (type 2)")
              .positive()
              .optional());

  private record Shape(double s, double tb, double tc, double td) {}

  private static final Map<String, Shape> HORIZONTAL =
      Map.of(
          "1A", new Shape(1.0, 0.15, 0.4, 2.0),
          "1B", new Shape(1.2, 0.15, 0.5, 2.0),
          "1C", new Shape(1.15, 0.2, 0.6, 2.0),
          "1D", new Shape(1.35, 0.2, 0.8, 2.0),
          "1E", new Shape(1.4, 0.15, 0.5, 2.0),
          "2A", new Shape(1.0, 0.05, 0.25, 1.2),
          "2B", new Shape(1.35, 0.05, 0.25, 1.2),
          "2C", new Shape(1.5, 0.1, 0.25, 1.2),
          "2D", new Shape(1.8, 0.1, 0.3, 1.2),
          "2E", new Shape(1.6, 0.05, 0.25, 1.2));
  private static final Shape VERTICAL = new Shape(1.0, 0.05, 0.15, 1.0);
  private static final double LONGEST_DEFINED = 4;
  private static final double LARGEST_VERTICAL_Q = 1.5;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new Eurocode8Spectrum(arguments, false);
  }

  @Override
  public Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.of(new Eurocode8Spectrum(arguments, true));
  }

  private static final class Eurocode8Spectrum implements Spectrum {
    private final Arguments arguments;
    private final boolean vertical;
    private final Shape shape;
    private final double ag;
    private final OptionalDouble q;
    private final double beta;

    Eurocode8Spectrum(Arguments arguments, boolean vertical) {
      this.arguments = arguments;
      this.vertical = vertical;
      shape = overridden(vertical ? VERTICAL : onGround(arguments), arguments, vertical);
      double verticalRatio =
          arguments
              .optionalNumber("avg-ratio")
              .orElse(arguments.text("type").equals("1") ? 0.90 : 0.45);
      ag = arguments.number("ag") * (vertical ? verticalRatio : 1);
      q = arguments.optionalNumber("q");
      beta = arguments.optionalNumber("beta").orElse(0.2);
    }

    private static Shape onGround(Arguments arguments) {
      if (!arguments.has("ground") && !Stream.of("s", "tb", "tc", "td").allMatch(arguments::has)) {
        throw new InputException("ec8 needs ground (the ground type): add ground=A, B, C, D or E");
      }
      return Objects.requireNonNull(
          HORIZONTAL.get(arguments.text("type") + arguments.asMap().getOrDefault("ground", "A")));
    }

    private static Shape overridden(Shape usual, Arguments arguments, boolean vertical) {
      Shape shape =
          new Shape(
              vertical ? usual.s : arguments.optionalNumber("s").orElse(usual.s),
              arguments.optionalNumber("tb").orElse(usual.tb),
              arguments.optionalNumber("tc").orElse(usual.tc),
              arguments.optionalNumber("td").orElse(usual.td));
      if (shape.tb > shape.tc || shape.tc > shape.td) {
        throw new InputException("ec8: the corner periods must rise, but " + corners(shape));
      }
      return shape;
    }

    private static String corners(Shape shape) {
      return "TB = %s, TC = %s, TD = %s"
          .formatted(
              Explanations.seconds(shape.tb),
              Explanations.seconds(shape.tc),
              Explanations.seconds(shape.td));
    }

    @Override
    public String description() {
      return "%s (%s; %s, %s)"
          .formatted(
              DesignSpectra.describe(arguments, vertical),
              q.isPresent() ? "design" : "elastic",
              vertical ? "avg = " + Digits.brief(ag) + " g" : "S = " + Digits.brief(shape.s),
              corners(shape));
    }

    @Override
    public double acceleration(double period, double damping) {
      if (q.isEmpty()) {
        double eta = Math.max(0.55, Math.sqrt(10 / (5 + 100 * damping)));
        return ordinate(period, 1, (vertical ? 3.0 : 2.5) * eta);
      }
      double design = ordinate(period, 2.0 / 3, 2.5 / q.getAsDouble());
      return period > shape.tc ? Math.max(design, beta * ag) : design;
    }

    /** The four branches, from the multiples of ag S at zero period and on the plateau. */
    private double ordinate(double t, double atZero, double plateau) {
      double agS = ag * shape.s;
      if (t < shape.tb) {
        return agS * (atZero + t / shape.tb * (plateau - atZero));
      }
      if (t <= shape.tc) {
        return agS * plateau;
      }
      return t <= shape.td
          ? agS * plateau * shape.tc / t
          : agS * plateau * shape.tc * shape.td / (t * t);
    }

    @Override
    public boolean isReduced() {
      return q.isPresent();
    }

    @Override
    public void explain(List<Mode> modes, Notes notes) {
      DesignSpectra.warnIfNotInG("ec8: ag", arguments.number("ag"), notes);
      Explanations.periods(modes, mode -> mode.period() > LONGEST_DEFINED * (1 + 1e-9))
          .ifPresent(
              periods ->
                  notes.warn(
                      "the ec8 spectrum is meant for periods up to 4 s: its last branch is continued to "
                          + periods));
      if (q.isPresent()) {
        Explanations.fixedDamping(
            "the ec8 design spectrum", Explanations.USUAL_DAMPING, modes, notes);
        notes.assume(
            "the ec8 design spectrum is reduced by q, and so are the displacements: they are not multiplied back");
      }
      if (q.isPresent() && vertical) {
        notes.assume(
            "the vertical ec8 design spectrum has the plateau 2.5 avg/q, where the elastic one has 3.0 avg");
      }
      if (vertical && q.orElse(1) > LARGEST_VERTICAL_Q) {
        notes.warn(
            "the vertical ec8 spectrum has q = "
                + Digits.brief(q.getAsDouble())
                + ", but Eurocode 8 allows above 1.5 only where an analysis justifies it");
      }
      List<String> unused =
          Stream.of(vertical ? "s" : "avg-ratio", q.isEmpty() ? "beta" : "")
              .filter(arguments::has)
              .toList();
      if (!unused.isEmpty()) {
        notes.warn("this form of ec8 does not use " + String.join(" or ", unused));
      }
    }
  }
}
