package org.modecomb.spi;

import java.util.List;

/** The simplest modal rule: R² = Σᵢ Σⱼ ρᵢⱼ Rᵢ Rⱼ, where ρ depends on two modes alone. */
public interface CorrelationRule extends QuadraticRule {
  /** Returns ρ of two different modes, which may have equal frequencies. It must be symmetric. */
  double correlation(Mode i, Mode j, Arguments arguments);

  @Override
  default QuadraticForm prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    Arguments arguments = context.arguments();
    return QuadraticForm.symmetric(
        modes.size(), (i, j) -> i == j ? 1 : correlation(modes.get(i), modes.get(j), arguments));
  }
}
