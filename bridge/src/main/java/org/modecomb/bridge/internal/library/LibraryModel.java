package org.modecomb.bridge.internal.library;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.model.Gravity;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.ResponseKind;

/** A model in a library's own format, streamed from the library. */
final class LibraryModel implements ModalModel {
  private static final int NAMES_AT_ONCE = 4096;

  private final Session session;
  private final ModeSet modes;
  private List<Session.Heading> headings = List.of();
  private int firstHeading = -1;

  LibraryModel(Session session, ModelRequest request) {
    this.session = session;
    Session.Info info = session.info();
    double gravity =
        info.gravity() == 0
            ? request.requireLengthUnit().gravity()
            : Gravity.agreed(
                info.gravity(),
                request.file() + ": its g is " + Digits.brief(info.gravity()),
                request);
    Session.Modes all = session.modes();
    try {
      modes =
          lowest(all, ModeSelection.ofSolved(all.omega(), request), gravity, info)
              .withVertical(Axis.values()[info.vertical()]);
    } catch (InputException e) {
      throw session.breach(String.valueOf(e.getMessage()));
    }
  }

  private static ModeSet lowest(Session.Modes all, int count, double gravity, Session.Info info) {
    double[][] participation =
        IntStream.range(0, count)
            .mapToObj(j -> Arrays.copyOfRange(all.participation(), 3 * j, 3 * j + 3))
            .toArray(double[][]::new);
    ModeSet modes = ModeSet.of(Arrays.copyOf(all.omega(), count), participation, gravity);
    if (info.hasDamping()) {
      modes = modes.withDamping(Arrays.copyOf(all.damping(), count));
    }
    double[] mass = info.mass();
    return Arrays.stream(mass).anyMatch(value -> value < 0)
        ? modes
        : modes.withMass(mass[0], mass[1], mass[2]);
  }

  @Override
  public ModeSet modes() {
    return modes;
  }

  @Override
  public int responseCount() {
    return session.info().responses();
  }

  @Override
  public String name(int response) {
    return heading(response).name();
  }

  @Override
  public ResponseKind kind(int response) {
    return heading(response).kind();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    System.arraycopy(session.modal(first, count), 0, into, 0, modes.count() * count);
  }

  @Override
  public boolean hasStatic() {
    return session.info().hasStatic();
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    System.arraycopy(session.statics(first, count), 0, into, 0, 3 * count);
  }

  @Override
  public void close() {
    session.close();
  }

  private synchronized Session.Heading heading(int response) {
    int first = response - response % NAMES_AT_ONCE;
    if (first != firstHeading) {
      headings = session.headings(first, Math.min(NAMES_AT_ONCE, responseCount() - first));
      firstHeading = first;
    }
    return headings.get(response - first);
  }
}
