package org.modecomb.rules.support.envelope;

import static org.modecomb.spi.SupportTerm.absoluteSum;
import static org.modecomb.spi.SupportTerm.sum;

import java.util.List;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportContext;
import org.modecomb.spi.SupportMotion;
import org.modecomb.spi.SupportRule;
import org.modecomb.spi.SupportTerm;

/**
 * Moves all supports together under the envelope of their spectra. The anchor part is the absolute
 * sum over the groups, and total = inertial + anchor. From secondary sources.
 *
 * <p>It is not an upper bound: uniform motion does not excite a mode in which the supports' effects
 * cancel, such as an antisymmetric one.
 */
public final class UniformEnvelope implements SupportRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "envelope",
        "Uniform motion under the envelope of the spectra, plus the worst anchor movements",
        "U.S. Nuclear Regulatory Commission, Standard Review Plan, NUREG-0800, section 3.7.3; from secondary sources");
  }

  @Override
  public SupportCombination prepare(SupportContext context) {
    List<Spectrum> spectra =
        context.supports().stream().flatMap(s -> s.spectrum().stream()).distinct().toList();
    List<SupportMotion> uniform = context.supports();
    if (!spectra.isEmpty()) {
      Spectrum envelope = spectra.size() == 1 ? spectra.get(0) : new EnvelopeSpectrum(spectra);
      uniform = uniform.stream().map(support -> support.withSpectrum(envelope)).toList();
    }
    SupportTerm anchor =
        absoluteSum(
            context.groups().stream()
                .map(group -> sum(group.stream().map(context::anchorPart).toList()))
                .toList());
    return SupportCombination.of(context.inertialPart(uniform), anchor, Double::sum);
  }
}
