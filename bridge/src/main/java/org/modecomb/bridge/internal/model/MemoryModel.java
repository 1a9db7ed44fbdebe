package org.modecomb.bridge.internal.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** A modal model held in memory. */
public final class MemoryModel implements ModalModel {
  private final ModeSet modes;
  private final List<Response> responses;
  private final List<ResponseNorm> norms;
  private final List<Path> inputs;
  private final boolean hasStatic;

  private record Response(
      String name,
      ResponseKind kind,
      double[] modal,
      double @Nullable [] statics,
      String label,
      OptionalDouble preload) {}

  private MemoryModel(Builder builder) {
    modes = builder.modes;
    responses = List.copyOf(builder.responses);
    norms = List.copyOf(builder.norms);
    inputs = List.copyOf(builder.inputs);
    hasStatic = responses.stream().allMatch(response -> response.statics() != null);
  }

  public static Builder builder(ModeSet modes) {
    return new Builder(modes);
  }

  @Override
  public ModeSet modes() {
    return modes;
  }

  @Override
  public int responseCount() {
    return responses.size();
  }

  @Override
  public String name(int response) {
    return responses.get(response).name();
  }

  @Override
  public ResponseKind kind(int response) {
    return responses.get(response).kind();
  }

  @Override
  public String label(int response) {
    return responses.get(response).label();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      scatter(responses.get(first + i).modal(), into, i, count);
    }
  }

  @Override
  public boolean hasStatic() {
    return hasStatic;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      double[] statics = responses.get(first + i).statics();
      if (statics == null) {
        throw new UnsupportedOperationException("the model has no static responses");
      }
      scatter(statics, into, i, count);
    }
  }

  @Override
  public OptionalDouble preload(int response) {
    return responses.get(response).preload();
  }

  @Override
  public List<ResponseNorm> norms() {
    return norms;
  }

  @Override
  public List<Path> inputs() {
    return inputs;
  }

  private static void scatter(double[] values, double[] into, int offset, int stride) {
    for (int j = 0; j < values.length; j++) {
      into[j * stride + offset] = values[j];
    }
  }

  /** Collects responses. It keeps the arrays that it is given, so they must not change. */
  public static final class Builder {
    private final ModeSet modes;
    private final List<Response> responses = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<ResponseNorm> norms = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();

    private Builder(ModeSet modes) {
      this.modes = modes;
    }

    /**
     * Adds a response.
     *
     * @param modal its value in each mode
     * @param statics its static value along x, y and z; the model has them if every response does
     * @throws InputException if the name is taken
     */
    public Builder add(
        String name, ResponseKind kind, double[] modal, double @Nullable [] statics) {
      if (modal.length != modes.count() || (statics != null && statics.length != 3)) {
        throw new IllegalArgumentException(
            name + " needs a value for each mode, and three static ones or none");
      }
      if (!names.add(name)) {
        throw new InputException("two responses are named '" + name + "': names must differ");
      }
      responses.add(new Response(name, kind, modal, statics, "", OptionalDouble.empty()));
      return this;
    }

    /** Labels the response added last. */
    public Builder label(String label) {
      Response last = responses.remove(size() - 1);
      responses.add(
          new Response(
              last.name(), last.kind(), last.modal(), last.statics(), label, last.preload()));
      return this;
    }

    /** Gives the response added last its value before the earthquake. */
    public Builder preload(double value) {
      Response last = responses.remove(size() - 1);
      responses.add(
          new Response(
              last.name(),
              last.kind(),
              last.modal(),
              last.statics(),
              last.label(),
              OptionalDouble.of(value)));
      return this;
    }

    /** Returns the number of responses so far, which is the index of the next. */
    public int size() {
      return responses.size();
    }

    public Builder norm(ResponseNorm norm) {
      norms.add(norm);
      return this;
    }

    public Builder input(Path file) {
      inputs.add(file);
      return this;
    }

    public MemoryModel build() {
      return new MemoryModel(this);
    }
  }
}
