package org.modecomb.spi;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a modal rule may know when it is prepared. Ask only for what the rule needs: an input
 * that the user has not given raises an {@link InputException} that says how to supply it.
 */
public final class ModalContext {
  private final Builder given;
  private final Arguments arguments;

  private ModalContext(Builder given, Arguments arguments) {
    this.given = given;
    this.arguments = arguments;
  }

  /** Starts a context. Hosts and tests do this; a rule receives one. */
  public static Builder builder(List<Mode> modes, Arguments arguments, Notes notes) {
    return new Builder(modes, arguments, notes);
  }

  /** Returns the modes. They may be in any order, and may repeat a frequency. */
  public List<Mode> modes() {
    return given.modes;
  }

  /** Returns the checked values of the rule's parameters. */
  public Arguments arguments() {
    return arguments;
  }

  /** Returns where the rule reports its warnings and assumptions. */
  public Notes notes() {
    return given.notes;
  }

  /** Returns a mode's share of the kept modes' effective mass, or 1 where that is not known. */
  public double massShare(int mode) {
    return given.massShares == null ? 1 : given.massShares[mode];
  }

  /**
   * Returns the modes that a warning should heed, lowest frequency first: those with at least 1 %
   * of the largest {@link #massShare}.
   */
  public List<Mode> significantModes() {
    int count = modes().size();
    double largest = IntStream.range(0, count).mapToDouble(this::massShare).max().orElse(0);
    return IntStream.range(0, count)
        .filter(j -> massShare(j) >= 0.01 * largest)
        .mapToObj(modes()::get)
        .sorted(Comparator.comparingDouble(Mode::omega))
        .toList();
  }

  /** Returns the whole spectrum, where the user gave one. */
  public Optional<Spectrum> optionalSpectrum() {
    return Optional.ofNullable(given.spectrum);
  }

  /** Returns the whole spectrum. */
  public Spectrum spectrum() {
    return optionalSpectrum().orElseThrow(() -> lacks("the whole spectrum: give --spectrum"));
  }

  /**
   * Returns each mode's pseudo-acceleration in g. All are positive, so a rule may divide by them.
   */
  public double[] accelerations() {
    if (given.accelerations == null && given.spectrum == null) {
      throw lacks(
          "each mode's spectral acceleration: give --spectrum, or a column 'sa' in the table");
    }
    double[] sa =
        given.accelerations != null
            ? given.accelerations.clone()
            : spectrum().accelerations(modes());
    for (int j = 0; j < sa.length; j++) {
      if (!(sa[j] > 0)) {
        throw lacks(
            String.format(
                Locale.ROOT,
                "a positive spectral acceleration, but at %.4g s it is %s: correct the spectrum",
                modes().get(j).period(),
                sa[j]));
      }
    }
    return sa;
  }

  /** Returns the zero-period acceleration in g. */
  public double zeroPeriodAcceleration() {
    if (given.zeroPeriodAcceleration != null) {
      return given.zeroPeriodAcceleration;
    }
    return optionalSpectrum()
        .orElseThrow(
            () ->
                lacks(
                    "the zero-period acceleration: give --spectrum, or 'sa' in the table's static row"))
        .zeroPeriodAcceleration(notes());
  }

  /** Prepares, for the same modes and spectrum, the rule that a {@link Parameter#rule} names. */
  public QuadraticForm prepareNested(String parameter) {
    if (given.nestedRules == null) {
      throw lacks("the rule '" + arguments.text(parameter) + "', which this host does not supply");
    }
    return given.nestedRules.apply(arguments.text(parameter), this);
  }

  /** Returns the same context for another rule. */
  public ModalContext withArguments(Arguments others) {
    return new ModalContext(given, others);
  }

  private InputException lacks(String what) {
    return new InputException(arguments.info().id() + " needs " + what);
  }

  /** Collects the optional parts of a context. */
  public static final class Builder {
    private final List<Mode> modes;
    private final Arguments arguments;
    private final Notes notes;
    private @Nullable Spectrum spectrum;
    private double @Nullable [] accelerations;
    private double @Nullable [] massShares;
    private @Nullable Double zeroPeriodAcceleration;
    private @Nullable BiFunction<String, ModalContext, QuadraticForm> nestedRules;

    private Builder(List<Mode> modes, Arguments arguments, Notes notes) {
      this.modes = List.copyOf(modes);
      this.arguments = arguments;
      this.notes = notes;
    }

    /** Gives the whole spectrum of the component that the rule is prepared for. */
    public Builder spectrum(Spectrum value) {
      spectrum = value;
      return this;
    }

    /** Gives each mode's ordinate in g, in place of reading it from the spectrum. */
    public Builder accelerations(double[] values) {
      accelerations = perMode(values);
      return this;
    }

    /** Gives the zero-period acceleration in g, in place of reading it from the spectrum. */
    public Builder zeroPeriodAcceleration(double value) {
      zeroPeriodAcceleration = value;
      return this;
    }

    /** Gives each mode's share of the kept modes' effective mass. */
    public Builder massShares(double[] values) {
      massShares = perMode(values);
      return this;
    }

    /** Gives the function that prepares a rule from its text, {@code id:key=value,...}. */
    public Builder nestedRules(BiFunction<String, ModalContext, QuadraticForm> preparer) {
      nestedRules = preparer;
      return this;
    }

    /** Returns the context. Later changes to this builder do not affect it. */
    public ModalContext build() {
      Builder copy = new Builder(modes, arguments, notes);
      copy.spectrum = spectrum;
      copy.accelerations = accelerations;
      copy.massShares = massShares;
      copy.zeroPeriodAcceleration = zeroPeriodAcceleration;
      copy.nestedRules = nestedRules;
      return new ModalContext(copy, arguments);
    }

    private double[] perMode(double[] values) {
      if (values.length != modes.size()) {
        throw new IllegalArgumentException(
            values.length + " values for " + modes.size() + " modes");
      }
      return values.clone();
    }
  }
}
