package org.modecomb.rules.modal.randomvibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpectralDensity;
import org.modecomb.spi.SpectralMoments;

/**
 * Peaks by random vibration, with a peak factor of its own for each mode and each response.
 *
 * <p>Each modal peak Rⱼ, divided by its peak factor, gives that mode's root mean square. A density
 * compatible with the spectrum tells how the modes move together. That gives the response's moments
 * λ₀, λ₁ and λ₂, and from them its own peak factor p:
 *
 * <pre>
 * xⱼ = Rⱼ / (pⱼ √Λ₀,ⱼⱼ)      λₖ = Σᵢ Σⱼ xᵢ xⱼ Λₖ,ᵢⱼ      R = p √λ₀
 * </pre>
 *
 * <p>The sums include the modes left out, as one term that follows the ground. The route is that of
 * Sadhu and Gupta's equations 1 to 17. They give no recipe for the density or the peak factors, so
 * the rule is this project's own assembly, and bears no paper's name.
 */
public final class RandomVibration implements CombinationRule {
  /** Above this order, the estimates were found to run high. */
  private static final int MOST_ACCURATE_ORDER = 10;

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "random-vibration",
        "Ordered peaks from a spectral density, with peak factors",
        "This project's own assembly. The route is that of A. Sadhu and V. K. Gupta, A modal combination rule for ordered peak response under multi-component ground motion, equations 1 to 17; the peak factor is Der Kiureghian's (1980), at second hand",
        Parameter.number(
                "duration",
                "seconds from 5 to 95 % of the Arias intensity; a record's or a suite's own if absent")
            .positive()
            .optional(),
        Parameter.integer("order", "which peak: 1 is the largest; 1..10 gives each")
            .within(1, 1000)
            .byDefault("1"),
        Parameter.number(
                "confidence",
                "the probability that the peak is not exceeded, such as 0.84; the mean peak if absent")
            .within(0.001, 0.999)
            .optional());
  }

  @Override
  public int peakOrder(Arguments arguments) {
    return arguments.integer("order");
  }

  @Override
  public CompositeForm prepare(ModalContext context) {
    double duration = GroundMotion.duration(context, "duration");
    SpectralDensity density =
        SpectralDensity.compatibleWith(context.spectrum(), duration, context.notes());
    int order = peakOrder(context.arguments());
    if (order > MOST_ACCURATE_ORDER) {
      context.notes().warn("an order above 10 is a rough estimate: the 20th runs about 20 % high");
    }
    PeakLevel level = PeakLevel.of(order, context.arguments().optionalNumber("confidence"));
    ToDoubleFunction<SpectralMoments> factor =
        moments -> moments.peakFactor(duration) * level.overMeanLargest(moments, duration);
    return CompositeForm.of(
            momentForms(context, density),
            of(
                moments ->
                    moments.lambda0() > 0 ? factor.applyAsDouble(moments) * moments.rms() : 0))
        .withStatistic("rms", of(SpectralMoments::rms))
        .withStatistic(
            "peak-factor", of(m -> m.lambda0() > 0 ? factor.applyAsDouble(m) : Double.NaN))
        .withStatistic("peak-rate", of(SpectralMoments::peakRate))
        .withStatistic("bandwidth", of(SpectralMoments::bandwidth))
        .withStatistic("lambda0", of(SpectralMoments::lambda0))
        .withStatistic("lambda1", of(SpectralMoments::lambda1))
        .withStatistic("lambda2", of(SpectralMoments::lambda2));
  }

  private static ToDoubleFunction<double[]> of(ToDoubleFunction<SpectralMoments> value) {
    return lambda -> value.applyAsDouble(new SpectralMoments(lambda[0], lambda[1], lambda[2]));
  }

  /** Returns λ₀, λ₁ and λ₂ as forms in the modal peaks and the static response. */
  private static List<QuadraticForm> momentForms(ModalContext context, SpectralDensity density) {
    int n = context.modes().size();
    CrossMoments cross = new CrossMoments(density, context.modes());
    double[] perPeak = new double[n + 1];
    for (int j = 0; j <= n; j++) {
      SpectralMoments own =
          new SpectralMoments(cross.at(0, j, j), cross.at(1, j, j), cross.at(2, j, j));
      perPeak[j] = 1 / (own.peakFactor(density.duration()) * own.rms());
    }
    // The modes left out have the peak R₀ = static − Σ Rⱼ ZPA/Saⱼ. So each input v, which is a
    // modal peak or the static response, adds own · v to its mode's x and rigid · v to the
    // ground's.
    double[] sa = context.accelerations();
    double zpa = context.zeroPeriodAcceleration();
    double[] own = new double[n + 1];
    double[] rigid = new double[n + 1];
    for (int j = 0; j < n; j++) {
      own[j] = perPeak[j];
      rigid[j] = -perPeak[n] * zpa / sa[j];
    }
    rigid[n] = perPeak[n];
    return IntStream.range(0, 3)
        .mapToObj(
            k ->
                QuadraticForm.includingStatic(
                        n,
                        (i, j) ->
                            own[i] * (own[j] * cross.at(k, i, j) + rigid[j] * cross.at(k, i, n))
                                + rigid[i]
                                    * (own[j] * cross.at(k, j, n) + rigid[j] * cross.at(k, n, n)))
                    .neverNegative())
        .toList();
  }
}
