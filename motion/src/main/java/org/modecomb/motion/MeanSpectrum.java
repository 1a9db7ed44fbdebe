package org.modecomb.motion;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.files.Parallel;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Spectrum;

/** The mean of several records' spectra, taken at each period and damping. */
public final class MeanSpectrum implements Spectrum {
  private final List<Spectrum> members;
  private final boolean geometric;

  private MeanSpectrum(List<Accelerogram> records, boolean geometric) {
    if (records.isEmpty()) {
      throw new InputException("a mean spectrum needs at least one record");
    }
    members = records.stream().map(Accelerogram::spectrum).toList();
    this.geometric = geometric;
  }

  /**
   * Returns the arithmetic mean of the records' spectra.
   *
   * @throws InputException if there is no record
   */
  public static MeanSpectrum arithmetic(List<Accelerogram> records) {
    return new MeanSpectrum(records, false);
  }

  /**
   * Returns the geometric mean of the records' spectra.
   *
   * @throws InputException if there is no record
   */
  public static MeanSpectrum geometric(List<Accelerogram> records) {
    return new MeanSpectrum(records, true);
  }

  @Override
  public String description() {
    return "the %s mean of %s components"
        .formatted(geometric ? "geometric" : "arithmetic", members.size());
  }

  @Override
  public boolean hasOrdinatesAt(double damping) {
    return true;
  }

  @Override
  public List<Path> files() {
    return members.stream().flatMap(member -> member.files().stream()).distinct().toList();
  }

  @Override
  public double acceleration(double period, double damping) {
    return meanOfEach(member -> new double[] {member.acceleration(period, damping)})[0];
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    return meanOfEach(member -> member.accelerations(modes));
  }

  @Override
  public Optional<double[]> velocities(List<Mode> modes) {
    return Optional.of(meanOfEach(member -> member.velocities(modes).orElseThrow()));
  }

  @Override
  public Optional<double[]> relativeAccelerations(List<Mode> modes) {
    return Optional.of(meanOfEach(member -> member.relativeAccelerations(modes).orElseThrow()));
  }

  @Override
  public OptionalDouble meanPeriod() {
    return meanOfAll(Spectrum::meanPeriod);
  }

  @Override
  public OptionalDouble duration() {
    return meanOfAll(Spectrum::duration);
  }

  private OptionalDouble meanOfAll(Function<Spectrum, OptionalDouble> measure) {
    double[] values =
        members.stream().map(measure).flatMapToDouble(OptionalDouble::stream).toArray();
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(mean(values));
  }

  private double[] meanOfEach(Function<Spectrum, double[]> ordinates) {
    List<double[]> all =
        Parallel.map(members, Runtime.getRuntime().availableProcessors(), ordinates);
    return IntStream.range(0, all.get(0).length)
        .mapToDouble(j -> mean(all.stream().mapToDouble(one -> one[j]).toArray()))
        .toArray();
  }

  private double mean(double[] values) {
    return geometric
        ? Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow())
        : Arrays.stream(values).average().orElseThrow();
  }
}
