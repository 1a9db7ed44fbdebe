package com.example.rules;

import java.util.List;
import java.util.Optional;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** A spectrum that is flat up to a corner period, and then falls as 1/T. For illustration only. */
public final class Plateau implements DesignSpectrum {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "plateau",
        "A plateau, then constant velocity",
        "The modecomb examples",
        Parameter.number("sa", "the plateau, in g").positive(),
        Parameter.number("corner", "the period at which it ends, in seconds")
            .positive()
            .byDefault("0.5"));
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new Shape(arguments.number("sa"), arguments.number("corner"));
  }

  @Override
  public Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.of(new Shape(2.0 / 3 * arguments.number("sa"), arguments.number("corner")));
  }

  private record Shape(double sa, double corner) implements Spectrum {
    @Override
    public String description() {
      return "a plateau of " + (float) sa + " g up to " + corner + " s";
    }

    @Override
    public double acceleration(double period, double damping) {
      return period <= corner ? sa : sa * corner / period;
    }

    @Override
    public void explain(List<Mode> modes, Notes notes) {
      if (modes.stream().anyMatch(mode -> Math.abs(mode.damping() - 0.05) > 1e-6)) {
        notes.warn(
            "the plateau spectrum is for 5 % damping, and is used unchanged at other ratios");
      }
    }
  }
}
