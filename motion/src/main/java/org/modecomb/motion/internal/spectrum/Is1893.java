package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Optional;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The design spectrum of IS 1893 for the response spectrum method, at 5 % damping. */
public final class Is1893 implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "is1893",
          "The design spectrum of IS 1893",
          "After IS 1893 (Part 1):2016, from secondary sources",
          Parameter.choice("zone", "the seismic zone", "II", "III", "IV", "V", "2", "3", "4", "5"),
          Parameter.choice("soil", "the soil type", "rock", "medium", "soft"),
          Parameter.number("i", "the importance factor").positive(),
          Parameter.number("r", "the response reduction factor").positive());

  private record Soil(double tc, double c, double tail) {}

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new Is1893Spectrum(arguments, false);
  }

  @Override
  public Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.of(new Is1893Spectrum(arguments, true));
  }

  private static final class Is1893Spectrum implements Spectrum {
    private final String description;
    private final double factor;
    private final Soil soil;
    private final boolean vertical;
    private final boolean reduced;

    Is1893Spectrum(Arguments arguments, boolean vertical) {
      description = DesignSpectra.describe(arguments, vertical);
      this.vertical = vertical;
      reduced = arguments.number("r") > 1;
      double z =
          switch (arguments.text("zone")) {
            case "II", "2" -> 0.10;
            case "III", "3" -> 0.16;
            case "IV", "4" -> 0.24;
            default -> 0.36;
          };
      factor = z / 2 * arguments.number("i") / arguments.number("r");
      soil =
          switch (arguments.text("soil")) {
            case "rock" -> new Soil(0.40, 1.00, 0.25);
            case "medium" -> new Soil(0.55, 1.36, 0.34);
            default -> new Soil(0.67, 1.67, 0.42);
          };
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public double acceleration(double period, double damping) {
      if (vertical) {
        return 2.0 / 3 * factor * 2.5;
      }
      if (period < 0.1) {
        return factor * (1 + 15 * period);
      }
      if (period <= soil.tc) {
        return factor * 2.5;
      }
      return factor * (period <= 4 ? soil.c / period : soil.tail);
    }

    @Override
    public boolean isReduced() {
      return reduced;
    }

    @Override
    public void explain(List<Mode> modes, Notes notes) {
      Explanations.fixedDamping("the is1893 spectrum", Explanations.USUAL_DAMPING, modes, notes);
    }
  }
}
