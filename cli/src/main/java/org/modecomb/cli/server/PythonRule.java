package org.modecomb.cli.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * A modal rule whose correlation is a Python function. Python works out the whole matrix in one
 * call, and the kernel then treats it as any other quadratic rule's.
 */
final class PythonRule implements QuadraticRule {
  private final Channel channel;
  private final long function;
  private final RuleInfo info;
  private final Map<List<Mode>, QuadraticForm> known = new HashMap<>();

  PythonRule(Channel channel, long function, String name, String origin) {
    this.channel = channel;
    this.function = function;
    this.info = RuleInfo.of(name, "A correlation written in Python", origin);
  }

  @Override
  public RuleInfo info() {
    return info;
  }

  /** An assessment prepares the rule for each record, with the same modes. */
  @Override
  public synchronized QuadraticForm prepare(ModalContext context) {
    return known.computeIfAbsent(context.modes(), this::ask);
  }

  private QuadraticForm ask(List<Mode> modes) {
    double[] rho =
        channel.call(
            function,
            modes.stream().mapToDouble(Mode::omega).toArray(),
            modes.stream().mapToDouble(Mode::damping).toArray());
    return QuadraticForm.symmetric(modes.size(), (i, j) -> rho[i * modes.size() + j]);
  }
}
