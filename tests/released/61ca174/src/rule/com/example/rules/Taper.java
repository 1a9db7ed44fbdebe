package com.example.rules;

import org.modecomb.spi.Arguments;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** A correlation that falls from 1 to 0 as two frequencies move apart. For illustration only. */
public final class Taper implements CorrelationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "taper",
        "Correlation that tapers with the frequency ratio",
        "The modecomb examples",
        Parameter.number("width", "the ln of the ratio at which modes are independent")
            .positive()
            .byDefault("0.2"));
  }

  @Override
  public double correlation(Mode i, Mode j, Arguments arguments) {
    double distance = Math.abs(Math.log(i.omega() / j.omega()));
    return Math.max(0, 1 - distance / arguments.number("width"));
  }
}
