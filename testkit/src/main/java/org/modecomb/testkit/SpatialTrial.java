package org.modecomb.testkit;

import java.util.EnumSet;
import java.util.Set;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;

/**
 * Runs a spatial rule with no engine, on modes that are independent of each other.
 *
 * <p>The vertical component has the first one's spectrum.
 */
public final class SpatialTrial {
  private final SpatialRule rule;
  private final Arguments arguments;
  private final NoteLog notes = new NoteLog();
  private final Set<Component> ownSpectra = EnumSet.of(Component.FIRST);
  private double secondScale = 1;

  private SpatialTrial(SpatialRule rule, Arguments arguments) {
    this.rule = rule;
    this.arguments = arguments;
  }

  /** Starts a trial with arguments written as {@code key=value,...}, or an empty text for none. */
  public static SpatialTrial of(SpatialRule rule, String arguments) {
    return new SpatialTrial(rule, Checks.arguments(rule, arguments));
  }

  /** Gives the second component a spectrum of its own: the first one's times {@code scale}. */
  public SpatialTrial secondSpectrum(double scale) {
    ownSpectra.add(Component.SECOND);
    secondScale = scale;
    return this;
  }

  /** Prepares the rule, as the engine would. */
  public SpatialCombination prepare() {
    return rule.prepare(SpatialContext.of(arguments, ownSpectra, notes));
  }

  /** Combines a response. Each mode is its three signed peaks: along x, y and z. */
  public SpatialPeak combine(double[]... modes) {
    SpatialCombination prepared = prepare();
    return prepared.combine(sums(prepared, modes));
  }

  /** Combines three directional peaks that come from different modes. */
  public double peak(double x, double y, double z) {
    return Math.sqrt(combine(new double[][] {{x, 0, 0}, {0, y, 0}, {0, 0, z}}).square());
  }

  /** Returns what the rule has reported so far. */
  public NoteLog notes() {
    return notes;
  }

  double[] sums(SpatialCombination prepared, double[][] modes) {
    return prepared.sums().stream().mapToDouble(sum -> value(sum, modes)).toArray();
  }

  private double value(CrossSum sum, double[][] modes) {
    double value = 0;
    for (CrossSum.Term term : sum.terms()) {
      double scale = term.spectrum() == Component.SECOND ? secondScale : 1;
      for (double[] mode : modes) {
        value +=
            term.weight()
                * scale
                * scale
                * mode[term.along().ordinal()]
                * mode[term.and().ordinal()];
      }
    }
    return value;
  }
}
