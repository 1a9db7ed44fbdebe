package org.modecomb.motion.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Spectrum;

/** The mean of several records' spectra, taken at each period and damping. */
record MeanSpectrum(String description, List<RecordSpectrum> members, boolean geometric)
    implements Spectrum {
  @Override
  public double acceleration(double period, double damping) {
    return mean(
        members.parallelStream()
            .mapToDouble(member -> member.acceleration(period, damping))
            .toArray());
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
    List<double[]> all = members.parallelStream().map(ordinates).toList();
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
