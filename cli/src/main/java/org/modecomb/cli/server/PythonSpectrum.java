package org.modecomb.cli.server;

import java.util.List;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * A spectrum whose ordinates come from a Python function.
 *
 * @param damped whether the function takes the damping ratio as well as the period
 */
record PythonSpectrum(Channel channel, long function, String description, boolean damped)
    implements Spectrum {
  @Override
  public double acceleration(double period, double damping) {
    return channel.call(function, new double[] {period}, new double[] {damping})[0];
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    return channel.call(
        function,
        modes.stream().mapToDouble(Mode::period).toArray(),
        modes.stream().mapToDouble(Mode::damping).toArray());
  }

  @Override
  public void explain(List<Mode> modes, Notes notes) {
    notes.assume(
        description
            + " is taken to give the pseudo-acceleration in g for a period in s"
            + (damped ? "" : ", and the same at any damping"));
  }
}
