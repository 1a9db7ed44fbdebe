package org.modecomb.motion.internal.spectrum;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * A spectrum as a user specified it. To the bare ordinates it adds the user's scale, where they
 * came from, and the way to their vertical form.
 */
final class SpecifiedSpectrum implements Spectrum {
  private final Source source;
  private final boolean vertical;
  private final Spectrum base;
  private final String description;
  private final double scale;

  /** The horizontal or the vertical ordinates of a source, before any scale. */
  record Form(Spectrum spectrum, String description) {
    Form(Spectrum spectrum) {
      this(spectrum, spectrum.description());
    }
  }

  /** Makes either form of a name or a file. */
  interface Forms {
    Form get(boolean vertical, Notes notes);
  }

  /** What both forms share. */
  record Source(Forms forms, double scale, Optional<Arguments> arguments, List<Path> files) {}

  SpecifiedSpectrum(Source source, boolean vertical, Notes notes) {
    this.source = source;
    this.vertical = vertical;
    Form form = source.forms().get(vertical, notes);
    base = form.spectrum();
    scale = source.scale();
    description =
        form.description() + (scale == 1 ? "" : ", scaled by " + Digits.significant(scale, 10));
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double acceleration(double period, double damping) {
    return scaled(base.acceleration(period, damping), period);
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    double[] bare = base.accelerations(modes);
    return IntStream.range(0, modes.size())
        .mapToDouble(j -> scaled(bare[j], modes.get(j).period()))
        .toArray();
  }

  @Override
  public double zeroPeriodAcceleration(Notes notes) {
    return scaled(base.zeroPeriodAcceleration(notes), 0);
  }

  /** A plugin's ordinate is checked here, where the message can still name the spectrum. */
  private double scaled(double ordinate, double period) {
    if (!(ordinate >= 0 && Double.isFinite(ordinate))) {
      throw new FailureException(
          "the spectrum %s gives %s g at %s, but an ordinate must be finite and not negative"
              .formatted(description, Digits.brief(ordinate), Explanations.seconds(period)));
    }
    return scale * ordinate;
  }

  private double[] scaled(double[] values) {
    return Arrays.stream(values).map(value -> scale * value).toArray();
  }

  @Override
  public Optional<double[]> velocities(List<Mode> modes) {
    return base.velocities(modes).map(this::scaled);
  }

  @Override
  public double shortestPeriod() {
    return base.shortestPeriod();
  }

  @Override
  public double longestPeriod() {
    return base.longestPeriod();
  }

  @Override
  public Optional<double[]> relativeAccelerations(List<Mode> modes) {
    return base.relativeAccelerations(modes).map(this::scaled);
  }

  @Override
  public OptionalDouble meanPeriod() {
    return base.meanPeriod();
  }

  @Override
  public OptionalDouble duration() {
    return base.duration();
  }

  @Override
  public void explain(List<Mode> modes, Notes notes) {
    base.explain(modes, notes);
  }

  @Override
  public Spectrum vertical(Notes notes) {
    return vertical ? this : new SpecifiedSpectrum(source, true, notes);
  }

  @Override
  public boolean isReduced() {
    return base.isReduced();
  }

  @Override
  public boolean hasOrdinatesAt(double damping) {
    return base.hasOrdinatesAt(damping);
  }

  @Override
  public Optional<Arguments> arguments() {
    return source.arguments();
  }

  @Override
  public List<Path> files() {
    return source.files();
  }
}
