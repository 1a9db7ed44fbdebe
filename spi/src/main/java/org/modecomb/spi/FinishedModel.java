package org.modecomb.spi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A view of a model as a source read it, with its repeated modes aligned and its extra modes cut.
 */
final class FinishedModel implements ModalModel {
  /** Limits the room taken by modes that are read but not kept. */
  private static final int BUFFER_VALUES = 1 << 18;

  private final ModalModel read;
  private final int modesRead;
  private final ModeSet modes;
  private final int[] kept;
  private final ModeAlignment alignment;
  private final List<SupportInput> supportInputs;
  private final List<String> warnings;
  private final List<String> assumptions;

  FinishedModel(ModalModel read, ModeSet modes, int[] kept, ModeAlignment alignment, NoteLog log) {
    this.read = read;
    this.modes = modes;
    this.kept = kept;
    this.alignment = alignment;
    modesRead = read.modes().count();
    supportInputs = read.supportInputs().stream().map(this::finished).toList();
    warnings = log.warnings();
    assumptions = log.assumptions();
  }

  private SupportInput finished(SupportInput input) {
    double[] factors = new double[modesRead];
    Arrays.setAll(factors, input::participation);
    return SupportInput.of(input.nodes(), input.axis(), alignment.select(factors, kept));
  }

  @Override
  public ModeSet modes() {
    return modes;
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    if (kept.length == modesRead) {
      read.readModal(first, count, into);
      alignment.apply(into, count);
      return;
    }
    int step = Math.min(count, BUFFER_VALUES / modesRead);
    double[] block = new double[step * modesRead];
    for (int done = 0; done < count; done += step) {
      int width = Math.min(step, count - done);
      read.readModal(first + done, width, block);
      alignment.apply(block, width);
      for (int j = 0; j < kept.length; j++) {
        System.arraycopy(block, kept[j] * width, into, j * count + done, width);
      }
    }
  }

  @Override
  public List<SupportInput> supportInputs() {
    return supportInputs;
  }

  @Override
  public List<String> sourceWarnings() {
    return warnings;
  }

  @Override
  public List<String> sourceAssumptions() {
    return assumptions;
  }

  @Override
  public int responseCount() {
    return read.responseCount();
  }

  @Override
  public ResponseInfo response(int response) {
    return read.response(response);
  }

  @Override
  public String name(int response) {
    return read.name(response);
  }

  @Override
  public ResponseKind kind(int response) {
    return read.kind(response);
  }

  @Override
  public String label(int response) {
    return read.label(response);
  }

  @Override
  public Quantity quantity(int response) {
    return read.quantity(response);
  }

  @Override
  public Place place(int response) {
    return read.place(response);
  }

  @Override
  public boolean hasStatic() {
    return read.hasStatic();
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    read.readStatic(first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    return read.preload(response);
  }

  @Override
  public List<StaticCase> staticCases() {
    return read.staticCases();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    read.readCase(staticCase, first, count, into);
  }

  @Override
  public Optional<Geometry> geometry() {
    return read.geometry();
  }

  @Override
  public List<Level> levels() {
    return read.levels();
  }

  @Override
  public List<ResponseNorm> norms() {
    return read.norms();
  }

  @Override
  public List<Path> inputs() {
    return read.inputs();
  }

  @Override
  public List<ResultFile> resultFiles(Function<String, OptionalDouble> peaks) {
    return read.resultFiles(peaks);
  }

  @Override
  public void close() {
    read.close();
  }
}
