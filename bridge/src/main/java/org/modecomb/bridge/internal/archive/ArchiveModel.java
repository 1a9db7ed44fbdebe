package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.files.Scratch;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** A modal model read in place from a .npz archive. Only the modes and kinds are held in memory. */
public final class ArchiveModel implements ModalModel {
  static final int VERSION = 1;
  static final int MOST_RESPONSES = 100_000_000;
  static final List<String> KEYS =
      List.of(
          "version",
          "gravity",
          "omega",
          "participation",
          "responses",
          "damping",
          "names",
          "kinds",
          "static",
          "mass",
          "vertical",
          "labels",
          "preload",
          "norm_names",
          "norm_kinds",
          "norm_shapes",
          "norm_responses",
          "norm_weights");

  private static final int[] AXES = {0, 1, 2};
  private static final List<ResponseKind> KINDS = List.of(ResponseKind.values());
  private static final String ONE_EACH = "one for each column of 'responses'";

  private final ArchiveModes modes;
  private final NpyArray responses;
  private final int count;
  private final @Nullable NpyArray names;
  private final byte @Nullable [] kinds;
  private final @Nullable NpyArray labels;
  private final @Nullable NpyArray statics;
  private final @Nullable NpyArray preloads;
  private final List<ResponseNorm> norms;
  private final List<Path> inputs;
  private final List<Scratch> scratch;

  private ArchiveModel(Npz npz, ModelRequest request, List<Path> inputs, List<Scratch> scratch) {
    this.inputs = List.copyOf(inputs);
    this.scratch = scratch;
    requireKnownVersion(npz);
    warnOfUnknownKeys(npz, request);
    modes = ArchiveModes.read(npz, request);
    responses = npz.required("responses");
    int columns = columns(responses, modes.stored());
    count = columns;
    names = npz.optional("names").map(array -> array.requireText(ONE_EACH, columns)).orElse(null);
    kinds =
        npz.optional("kinds")
            .map(array -> kinds(array.requireText(ONE_EACH, columns), columns))
            .orElse(null);
    labels = npz.optional("labels").map(array -> array.requireText(ONE_EACH, columns)).orElse(null);
    statics =
        npz.optional("static")
            .map(
                array ->
                    array.requireNumbers(
                        "a row for x, y and z, a column for each response", 3, columns))
            .orElse(null);
    preloads =
        npz.optional("preload").map(array -> array.requireNumbers(ONE_EACH, columns)).orElse(null);
    norms = ArchiveNorms.read(npz, count);
    if (names != null || !norms.isEmpty()) {
      UniqueNames.require(
          count + norms.size(), i -> i < count ? name(i) : norms.get(i - count).name());
    }
  }

  /** Opens the archive that a request names. */
  public static ModalModel open(ModelRequest request) {
    return open(request, List.of(request.file()), new ArrayList<>());
  }

  /** Opens an archive that stands for other input files. Closing it closes the scratch folder. */
  public static ModalModel openTemporary(Path file, List<Path> inputs, Scratch folder) {
    return open(ModelRequest.of(file, new NoteLog()), inputs, new ArrayList<>(List.of(folder)));
  }

  private static ModalModel open(ModelRequest request, List<Path> inputs, List<Scratch> scratch) {
    Path file = request.file();
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is not a readable file" : "no such file"));
    }
    Supplier<Scratch> onDemand =
        () -> {
          if (scratch.isEmpty()) {
            scratch.add(Scratch.create());
          }
          return scratch.get(0);
        };
    ModalModel model = null;
    try (FileChannel channel = FileChannel.open(file)) {
      model = new ArchiveModel(new Npz(new Zip(channel, onDemand)), request, inputs, scratch);
      return model;
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new FailureException("cannot read or unpack " + file + ": " + e.getMessage(), e);
    } finally {
      if (model == null) {
        scratch.forEach(Scratch::close);
      }
    }
  }

  private static void requireKnownVersion(Npz npz) {
    double version = npz.required("version").requireNumbers("the format's version", 1).number(0);
    if (version != VERSION) {
      throw new InputException(
          "the archive has version "
              + Digits.brief(version)
              + ", but this modecomb reads version "
              + VERSION
              + (version > VERSION ? ": use a newer modecomb" : ""));
    }
  }

  private static void warnOfUnknownKeys(Npz npz, ModelRequest request) {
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

  private static byte[] kinds(NpyArray array, int count) {
    Map<String, ResponseKind> parsed = new HashMap<>();
    byte[] kinds = new byte[count];
    for (int i = 0; i < count; i++) {
      kinds[i] = (byte) parsed.computeIfAbsent(array.text(i), ResponseKind::parse).ordinal();
    }
    return kinds;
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
    return names == null ? "r" + (response + 1) : names.text(response);
  }

  @Override
  public ResponseKind kind(int response) {
    return kinds == null ? ResponseKind.OTHER : KINDS.get(kinds[response]);
  }

  @Override
  public String label(int response) {
    return labels == null ? "" : labels.text(response);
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
  public List<ResponseNorm> norms() {
    return norms;
  }

  @Override
  public List<Path> inputs() {
    return inputs;
  }

  @Override
  public void close() {
    scratch.forEach(Scratch::close);
  }
}
