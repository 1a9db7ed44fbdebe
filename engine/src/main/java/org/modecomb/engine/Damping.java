package org.modecomb.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;

/** The damping ratio of each mode, as the user chooses it. */
public final class Damping {
  /**
   * The model's own damping, and no default in its place. An OpenSees script's {@code rayleigh} and
   * {@code modalDamping} are read only for an analysis that has this.
   */
  public static final Damping OF_MODEL =
      new Damping(
          "the model's own",
          omega -> {
            throw new InputException(
                "--damping model needs an input with damping of its own, and this has none: give a"
                    + " ratio. An archive holds a script's damping only if it was saved with"
                    + " --damping model");
          });

  private final Function<double[], double[]> ratios;
  private final String description;

  private Damping(String description, Function<double[], double[]> ratios) {
    this.description = description;
    this.ratios = ratios;
  }

  /**
   * Returns one ratio for all modes: 0.05 for 5 %.
   *
   * @throws InputException unless it is from 0 to below 1
   */
  public static Damping of(double ratio) {
    check(ratio);
    return new Damping(
        Digits.brief(ratio) + " in every mode",
        omega -> Arrays.stream(omega).map(w -> ratio).toArray());
  }

  /** Returns a ratio for each mode, in the model's order. There must be one for every mode kept. */
  public static Damping perMode(double... ratios) {
    double[] copy = Arrays.stream(ratios).map(Damping::check).toArray();
    return new Damping(
        "given for each mode",
        omega -> {
          if (copy.length < omega.length) {
            throw new InputException(
                "damping lists "
                    + copy.length
                    + " ratios, but "
                    + omega.length
                    + " modes are kept: give one for each mode, or one for all");
          }
          return Arrays.copyOf(copy, omega.length);
        });
  }

  /**
   * Returns the damping of C = mass · M + stiffness · K, which is ζ = mass / 2ω + stiffness · ω /
   * 2.
   */
  public static Damping rayleigh(double mass, double stiffness) {
    return new Damping(
        "Rayleigh, C = " + Digits.brief(mass) + " M + " + Digits.brief(stiffness) + " K",
        omega -> {
          double[] ratios =
              Arrays.stream(omega).map(w -> mass / (2 * w) + stiffness * w / 2).toArray();
          for (int j = 0; j < ratios.length; j++) {
            if (!(ratios[j] >= 0 && ratios[j] < 1)) {
              throw new InputException(
                  "Rayleigh damping gives mode "
                      + (j + 1)
                      + " a ratio of "
                      + Digits.brief(ratios[j])
                      + ", but it must be from 0 to below 1: keep fewer modes, or change the coefficients");
            }
          }
          return ratios;
        });
  }

  /** Returns the Rayleigh damping that has this ratio at two periods, in seconds. */
  public static Damping rayleighAtPeriods(double ratio, double period1, double period2) {
    double first = 2 * Math.PI / period1;
    double second = 2 * Math.PI / period2;
    return rayleigh(
        2 * check(ratio) * first * second / (first + second), 2 * ratio / (first + second));
  }

  /** Returns the modes that have these circular frequencies and this damping. */
  public List<Mode> modes(double... omega) {
    double[] zeta = ratios.apply(omega);
    return IntStream.range(0, omega.length).mapToObj(j -> new Mode(omega[j], zeta[j])).toList();
  }

  @Override
  public String toString() {
    return description;
  }

  private static double check(double ratio) {
    return new Mode(1, ratio).damping();
  }
}
