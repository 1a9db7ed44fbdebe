package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.files.Scratch;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportInput;

/** A modal model from a .npz archive. Its responses are read in place, and never held in memory. */
public final class ArchiveModel implements ModalModel {
  /** The latest version of the format. All earlier ones are read too. */
  static final int VERSION = 2;

  private static final int MOST_RESPONSES = 100_000_000;
  private static final List<String> KEYS =
      Stream.of(
              List.of("version", "responses", "static", "preload"),
              ArchiveModes.KEYS,
              ArchiveResponses.KEYS,
              ArchiveNorms.KEYS,
              ArchiveCases.KEYS,
              ArchiveSupports.KEYS,
              ArchiveLevels.KEYS,
              ArchiveGeometry.KEYS,
              ArchiveNotes.KEYS)
          .flatMap(List::stream)
          .toList();

  private static final int[] AXES = {0, 1, 2};

  private final ArchiveModes modes;
  private final NpyArray responses;
  private final int count;
  private final ArchiveResponses described;
  private final @Nullable NpyArray statics;
  private final @Nullable NpyArray preloads;
  private final List<ResponseNorm> norms;
  private final ArchiveCases cases;
  private final List<SupportInput> supportInputs;
  private final List<Level> levels;
  private final Optional<Geometry> geometry;
  private final List<Path> inputs;
  private final ArchiveFiles files;

  private ArchiveModel(NpzInput npz, ModelRequest request, List<Path> inputs, ArchiveFiles files) {
    this.inputs = List.copyOf(inputs);
    this.files = files;
    requireKnownVersion(npz);
    warnOfUnknownKeys(npz, request);
    modes = ArchiveModes.read(npz, request);
    responses = npz.required("responses");
    int columns = columns(responses, modes.stored());
    count = columns;
    described = new ArchiveResponses(npz, count);
    statics =
        npz.optional("static")
            .map(
                array ->
                    array.requireNumbers(
                        "a row for x, y and z, a column for each response", 3, columns))
            .orElse(null);
    preloads =
        npz.optional("preload")
            .map(array -> array.requireNumbers(ArchiveResponses.ONE_EACH, columns))
            .orElse(null);
    norms = ArchiveNorms.read(npz, count);
    cases = ArchiveCases.read(npz, count);
    supportInputs = ArchiveSupports.read(npz, modes, request);
    levels = ArchiveLevels.read(npz);
    geometry = ArchiveGeometry.read(npz);
    if (described.hasNames() || !norms.isEmpty()) {
      UniqueNames.require(
          count + norms.size(), i -> i < count ? name(i) : norms.get(i - count).name());
    }
    request.vertical().ifPresent(axis -> ArchiveVertical.requireUsable(this, axis));
    ArchiveNotes.repeat(npz, request);
  }

  /** Opens the archive that a request names. */
  public static ModalModel open(ModelRequest request) {
    return open(request, List.of(request.file()), new ArchiveFiles(null));
  }

  /** Opens an archive that stands for other input files. Closing it closes the scratch folder. */
  public static ModalModel openTemporary(Path file, List<Path> inputs, Scratch folder) {
    return open(ModelRequest.of(file, new NoteLog()), inputs, new ArchiveFiles(folder));
  }

  static ModalModel open(ModelRequest request, List<Path> inputs, ArchiveFiles files) {
    Path file = request.file();
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is not a readable file" : "no such file"));
    }
    ModalModel model = null;
    try (FileChannel channel = FileChannel.open(file)) {
      model =
          new ArchiveModel(
              new NpzInput(new ZipReader(file, channel, files)), request, inputs, files);
      return model;
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      CancelledException.check();
      throw new FailureException("cannot read or unpack " + file + ": " + e.getMessage(), e);
    } finally {
      if (model == null) {
        files.close();
      }
    }
  }

  private static void requireKnownVersion(NpzInput npz) {
    double version = npz.required("version").requireNumbers("the format's version", 1).number(0);
    if (version != 1 && version != VERSION) {
      throw new InputException(
          "the archive has version "
              + Digits.brief(version)
              + ", but this modecomb reads versions 1 to "
              + VERSION
              + (version > VERSION ? ": use a newer modecomb" : ""));
    }
  }

  private static void warnOfUnknownKeys(NpzInput npz, ModelRequest request) {
    npz.keys().stream()
        .filter(key -> !KEYS.contains(key))
        .limit(20)
        .forEach(
            key ->
                request
                    .notes()
                    .warn(
                        request.file()
                            + ": ignored the "
                            + InputException.unknown("array", key, KEYS).getMessage()));
  }

  private static int columns(NpyArray responses, int modeCount) {
    long[] shape = responses.shape();
    if (shape.length != 2) {
      throw new InputException(
          "'responses' has the shape "
              + NpyHeader.describe(shape)
              + ", but needs a row for each mode and a column for each response");
    }
    long columns = shape[0] != modeCount && shape[1] == modeCount ? shape[0] : shape[1];
    responses.requireNumbers("a row for each mode, a column for each response", modeCount, columns);
    if (columns < 1 || columns > MOST_RESPONSES) {
      throw new InputException(
          "'responses' has " + columns + " columns, but must have from 1 to " + MOST_RESPONSES);
    }
    return (int) columns;
  }

  @Override
  public ModeSet modes() {
    return modes.set();
  }

  @Override
  public int responseCount() {
    return count;
  }

  @Override
  public String name(int response) {
    return described.name(response);
  }

  @Override
  public ResponseKind kind(int response) {
    return described.kind(response);
  }

  @Override
  public String label(int response) {
    return described.label(response);
  }

  @Override
  public Quantity quantity(int response) {
    return described.quantity(response);
  }

  @Override
  public Place place(int response) {
    return described.place(response);
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    responses.readBlock(modes.rows(), first, count, into);
  }

  @Override
  public boolean hasStatic() {
    return statics != null;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    if (statics == null) {
      throw new UnsupportedOperationException("the archive has no 'static'");
    }
    statics.readBlock(AXES, first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    double value = preloads == null ? Double.NaN : preloads.number(response);
    if (Double.isInfinite(value)) {
      throw new InputException("the archive's 'preload' of " + name(response) + " is infinite");
    }
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public List<StaticCase> staticCases() {
    return cases.loads();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    cases.readCase(staticCase, first, count, into);
  }

  @Override
  public Optional<Geometry> geometry() {
    return geometry;
  }

  @Override
  public List<Level> levels() {
    return levels;
  }

  @Override
  public List<SupportInput> supportInputs() {
    return supportInputs;
  }

  @Override
  public List<ResponseNorm> norms() {
    return norms;
  }

  @Override
  public List<Path> inputs() {
    return inputs;
  }

  @Override
  public void close() {
    files.close();
  }
}
