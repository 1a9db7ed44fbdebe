package org.modecomb.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The last step in opening a model, which is the same for every source. A source only reads. This
 * step then:
 *
 * <ol>
 *   <li>sets the vertical axis that the user named;
 *   <li>takes an axis that {@linkplain ModeSet#carriesMass carries only token masses} to have none;
 *   <li>turns the shapes of modes that share a frequency onto the model's axes;
 *   <li>keeps the lowest modes, as many as were asked for;
 *   <li>keeps what the source told the user, so that an archive can repeat it.
 * </ol>
 *
 * <p>The engine's {@code Models.open} does this for every {@link ModalSource}. A host calls it for
 * a model that it builds itself. Responses are turned as they are read, and are never copied.
 */
public final class ModelFinisher {
  /** Less than this share of the largest mass is round-off, which is not worth a note. */
  private static final double ROUND_OFF = 1e-12;

  private static final int MOST_MODES_NAMED = 8;

  private ModelFinisher() {}

  /**
   * Reads a model and finishes it. Finishing a model again changes nothing.
   *
   * @param source reads the model, and reports to the notes of the request that it is given
   * @throws InputException if the source does, or it has built levels on another vertical axis
   * @throws CancelledException if the thread is interrupted
   */
  public static ModalModel finish(ModelRequest request, Function<ModelRequest, ModalModel> source) {
    return finish(request, source, UnaryOperator.identity());
  }

  /**
   * Reads a model, finishes it, and amends the finished modes. That serves what a user states of
   * modes by their number, such as a list of damping ratios.
   */
  public static ModalModel finish(
      ModelRequest request,
      Function<ModelRequest, ModalModel> source,
      UnaryOperator<ModeSet> amendment) {
    NoteLog log = new NoteLog();
    ModelRequest logged = request.withNotes(both(request.notes(), log));
    ModalModel read = null;
    try {
      read = source.apply(logged);
      CancelledException.check();
      return finish(read, logged, amendment, log);
    } catch (RuntimeException e) {
      if (read != null) {
        read.close();
      }
      // An interrupt breaks files and pipes, and what fails then is not the cause.
      CancelledException.check();
      throw e;
    }
  }

  private static ModalModel finish(
      ModalModel read, ModelRequest request, UnaryOperator<ModeSet> amendment, NoteLog log) {
    ModeSet all = withoutTokenMass(upright(read, request), request.notes());
    int[] ascending =
        IntStream.range(0, all.count())
            .boxed()
            .sorted(Comparator.comparingDouble(all::omega))
            .mapToInt(mode -> mode)
            .toArray();
    ModeAlignment alignment = new ModeAlignment(all, ascending);
    int[] kept = Arrays.stream(ascending, 0, count(all, ascending, request)).sorted().toArray();
    noteTurned(alignment.turnedModes(), kept, request.notes());
    boolean sameShapes = alignment.changesNothing() && kept.length == all.count();
    ModeSet modes = amendment.apply(sameShapes ? all : all.select(kept, alignment));
    read.sourceWarnings().forEach(log::warn);
    read.sourceAssumptions().forEach(log::assume);
    boolean untouched =
        modes.equals(read.modes()) && log.warnings().isEmpty() && log.assumptions().isEmpty();
    return untouched ? read : new FinishedModel(read, modes, kept, alignment, log);
  }

  private static ModeSet upright(ModalModel read, ModelRequest request) {
    ModeSet modes = read.modes();
    Axis vertical = request.vertical().orElse(modes.vertical());
    if (vertical == modes.vertical()) {
      return modes;
    }
    if (!read.levels().isEmpty()) {
      throw new InputException(
          "%s: its levels and storeys were formed with %s vertical, so they do not hold for --vertical %s"
              .formatted(request.file(), modes.vertical(), vertical));
    }
    return modes.withVertical(vertical);
  }

  private static ModeSet withoutTokenMass(ModeSet modes, Notes notes) {
    double[] mass =
        Arrays.stream(Axis.values()).mapToDouble(k -> modes.mass(k).orElse(0)).toArray();
    double largest = Arrays.stream(mass).max().orElse(0);
    ModeSet result = modes;
    for (Axis axis : Axis.values()) {
      double token = mass[axis.ordinal()];
      if (token > 0 && !modes.carriesMass(axis)) {
        if (token > ROUND_OFF * largest) {
          notes.assume("the mass along " + axis + ", " + brief(token) + ", is taken as none");
        }
        mass[axis.ordinal()] = 0;
        result = modes.withMass(mass[0], mass[1], mass[2]);
      }
    }
    return result;
  }

  /** Returns the number of modes to keep, and warns if it is not what the user would expect. */
  private static int count(ModeSet modes, int[] ascending, ModelRequest request) {
    int asked = request.modes().orElse(modes.count());
    if (asked > modes.count()) {
      request
          .notes()
          .warn(
              asked
                  + " modes were asked for, but the model has only "
                  + modes.count()
                  + ": all are kept");
      return modes.count();
    }
    double[] omega = Arrays.stream(ascending).mapToDouble(modes::omega).toArray();
    int whole = ModeSelection.withRepeats(omega, asked);
    if (whole > asked) {
      request
          .notes()
          .warn(
              "mode "
                  + asked
                  + " is kept and mode "
                  + (asked + 1)
                  + " is not, but both have the period "
                  + brief(2 * Math.PI / omega[asked])
                  + " s. Results then depend on an arbitrary choice of shape among the repeated modes: use --modes "
                  + whole
                  + " or more");
    }
    return asked;
  }

  private static void noteTurned(int[] turned, int[] kept, Notes notes) {
    int[] numbers =
        Arrays.stream(turned)
            .map(mode -> Arrays.binarySearch(kept, mode) + 1)
            .filter(number -> number > 0)
            .toArray();
    if (numbers.length > 0) {
      notes.assume(
          "the shapes of modes that share a period were turned onto the model's axes: "
              + (numbers.length == 1 ? "mode " : "modes ")
              + Arrays.stream(numbers)
                  .limit(MOST_MODES_NAMED)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", "))
              + (numbers.length > MOST_MODES_NAMED ? " and others" : ""));
    }
  }

  private static String brief(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
    return value < 1 ? rounded.toString() : rounded.toPlainString();
  }

  private static Notes both(Notes first, Notes second) {
    return new Notes() {
      @Override
      public void warn(String message) {
        first.warn(message);
        second.warn(message);
      }

      @Override
      public void assume(String message) {
        first.assume(message);
        second.assume(message);
      }
    };
  }
}
