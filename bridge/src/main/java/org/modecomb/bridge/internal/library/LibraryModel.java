package org.modecomb.bridge.internal.library;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.model.Gravity;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** A model in a library's own format, streamed from the library. */
final class LibraryModel implements ModalModel {
  private static final int NAMES_AT_ONCE = 4096;

  private final LibrarySession session;
  private final ModeSet modes;
  private final Optional<Geometry> geometry;
  private List<ResponseInfo> described = List.of();
  private int firstDescribed = -1;

  LibraryModel(LibrarySession session, ModelRequest request) {
    this.session = session;
    LibrarySession.ModelInfo info = session.info();
    double gravity =
        info.gravity() == 0
            ? request.requireLengthUnit().gravity()
            : Gravity.agreed(
                info.gravity(),
                request.file() + ": its g is " + Digits.brief(info.gravity()),
                request);
    LibrarySession.SolvedModes all = session.modes();
    try {
      modes =
          session
              .extras()
              .withInertia(
                  lowest(all, ModeSelection.ofSolved(all.omega(), request), gravity, info),
                  info.modes())
              .withVertical(Axis.values()[info.vertical()]);
      geometry = session.extras().geometry();
    } catch (InputException e) {
      throw session.breach(String.valueOf(e.getMessage()));
    }
  }

  private static ModeSet lowest(
      LibrarySession.SolvedModes all, int count, double gravity, LibrarySession.ModelInfo info) {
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
    return response(response).name();
  }

  @Override
  public ResponseKind kind(int response) {
    return response(response).kind();
  }

  @Override
  public Quantity quantity(int response) {
    return response(response).quantity();
  }

  @Override
  public Place place(int response) {
    return response(response).place();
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
  public Optional<Geometry> geometry() {
    return geometry;
  }

  @Override
  public void close() {
    session.close();
  }

  @Override
  public synchronized ResponseInfo response(int response) {
    int first = response - response % NAMES_AT_ONCE;
    if (first != firstDescribed) {
      described = session.responses(first, Math.min(NAMES_AT_ONCE, responseCount() - first));
      firstDescribed = first;
    }
    return described.get(response - first);
  }
}
