package org.modecomb.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A modal model held in memory, for a host or a source that has its solver's results as arrays.
 * Immutable. Each array holds one load case: a value for each response, in their order.
 *
 * <pre>{@code
 * ModalModel model =
 *     ArrayModel.builder(modes, List.of(ResponseInfo.of("roof/ux", Quantity.LENGTH), ...))
 *         .mode(0, responsesInFirstMode)
 *         .mode(1, responsesInSecondMode)
 *         .build();
 * }</pre>
 */
public final class ArrayModel implements ModalModel {
  private final ModeSet modes;
  private final List<ResponseInfo> responses;
  private final double[][] modal;
  private final double[][] statics;
  private final double @Nullable [] preloads;
  private final List<StaticCase> staticCases;
  private final double[][] caseValues;
  private final @Nullable Geometry geometry;
  private final List<Level> levels;
  private final List<SupportInput> supportInputs;
  private final List<ResponseNorm> norms;
  private final List<Path> inputs;

  private ArrayModel(Builder builder) {
    modes = builder.modes;
    responses = builder.responses;
    modal = builder.modal.clone();
    statics = builder.statics.clone();
    preloads = builder.preloads;
    staticCases = List.copyOf(builder.cases.keySet());
    caseValues = builder.cases.values().toArray(double[][]::new);
    geometry = builder.geometry;
    levels = builder.levels;
    supportInputs = builder.supportInputs;
    norms = List.copyOf(builder.norms);
    inputs = builder.inputs;
  }

  /**
   * Starts a model with these modes and responses.
   *
   * @throws InputException if two responses have one name
   */
  public static Builder builder(ModeSet modes, List<ResponseInfo> responses) {
    return new Builder(modes, responses);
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
  public ResponseInfo response(int response) {
    return responses.get(response);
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
  public String label(int response) {
    return response(response).label();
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
    copyBlock(modal, first, count, into);
  }

  @Override
  public boolean hasStatic() {
    return statics.length > 0;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    if (!hasStatic()) {
      throw new UnsupportedOperationException("the model has no static responses");
    }
    copyBlock(statics, first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    return preloads == null || Double.isNaN(preloads[response])
        ? OptionalDouble.empty()
        : OptionalDouble.of(preloads[response]);
  }

  @Override
  public List<StaticCase> staticCases() {
    return staticCases;
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    System.arraycopy(caseValues[staticCase], first, into, 0, count);
  }

  @Override
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(geometry);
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

  private static void copyBlock(double[][] rows, int first, int count, double[] into) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], first, into, row * count, count);
    }
  }

  /**
   * Collects a model's values. It copies each array, so the caller may fill one again and again. An
   * array of the wrong length, or with a value that is not finite, is an {@link InputException}.
   */
  public static final class Builder {
    private final ModeSet modes;
    private final List<ResponseInfo> responses;
    private final double[][] modal;
    private final Map<StaticCase, double[]> cases = new LinkedHashMap<>();
    private final List<ResponseNorm> norms = new ArrayList<>();
    private double[][] statics = {};
    private double @Nullable [] preloads;
    private @Nullable Geometry geometry;
    private List<Level> levels = List.of();
    private List<SupportInput> supportInputs = List.of();
    private List<Path> inputs = List.of();

    private Builder(ModeSet modes, List<ResponseInfo> responses) {
      this.modes = modes;
      this.responses = List.copyOf(responses);
      modal = new double[modes.count()][];
      Set<String> names = new HashSet<>(2 * responses.size());
      for (ResponseInfo response : responses) {
        if (!names.add(response.name())) {
          throw new InputException(
              "two responses are named '" + response.name() + "': names must differ");
        }
      }
    }

    /**
     * Gives the responses in a mode, per unit of its modal coordinate. Every mode needs them.
     *
     * @param mode counted from 0
     */
    public Builder mode(int mode, double[] values) {
      modal[mode] = checked(values, "mode " + (mode + 1), false);
      return this;
    }

    /**
     * Gives the responses to a steady ground acceleration of 1 along each axis, which the
     * missing-mass correction needs. {@link ModalModel} defines their sign.
     */
    public Builder statics(double[] x, double[] y, double[] z) {
      statics =
          new double[][] {
            checked(x, "the static case along x", false),
            checked(y, "the static case along y", false),
            checked(z, "the static case along z", false)
          };
      return this;
    }

    /** Gives the responses before the earthquake, under gravity, with NaN for any not known. */
    public Builder preloads(double[] values) {
      preloads = checked(values, "the preload", true);
      return this;
    }

    /** Adds a static load case, with NaN for any response that is not known. */
    public Builder staticCase(StaticCase load, double[] values) {
      if (cases.putIfAbsent(load, checked(values, load.toString(), true)) != null) {
        throw new InputException(load + " is given twice");
      }
      return this;
    }

    /** Gives the structure's nodes, elements and supports. */
    public Builder geometry(Geometry shape) {
      geometry = shape;
      return this;
    }

    /** Gives a building's levels, from the lowest up. */
    public Builder levels(List<Level> floors) {
      levels = List.copyOf(floors);
      return this;
    }

    /** Gives the supports that can move apart, each with a participation factor for every mode. */
    public Builder supportInputs(List<SupportInput> supports) {
      for (SupportInput input : supports) {
        if (input.modeCount() != modes.count()) {
          throw new InputException(
              "the support at nodes %s has %d participation factors for %d modes"
                  .formatted(input.nodes(), input.modeCount(), modes.count()));
        }
      }
      supportInputs = List.copyOf(supports);
      return this;
    }

    /** Adds a norm of several responses, such as a von Mises stress. */
    public Builder norm(ResponseNorm norm) {
      if (Arrays.stream(norm.responses()).anyMatch(i -> i < 0 || i >= responses.size())
          || Arrays.stream(norm.rows()).anyMatch(row -> row.length != norm.responses().length)) {
        throw new InputException(
            "the norm '%s' must name responses of the model, and weigh each once in every row"
                .formatted(norm.name()));
      }
      norms.add(norm);
      return this;
    }

    /** Names the files that the model was read from, so that no result is written over them. */
    public Builder inputs(List<Path> files) {
      inputs = List.copyOf(files);
      return this;
    }

    /**
     * Returns the model.
     *
     * @throws InputException if a mode has no values
     */
    public ArrayModel build() {
      int missing = Arrays.asList(modal).indexOf(null);
      if (missing >= 0) {
        throw new InputException("the responses in mode " + (missing + 1) + " were not given");
      }
      return new ArrayModel(this);
    }

    private double[] checked(double[] values, String load, boolean mayBeUnknown) {
      if (values.length != responses.size()) {
        throw new InputException(
            "%s has %d values for %d responses".formatted(load, values.length, responses.size()));
      }
      double[] copy = values.clone();
      for (int i = 0; i < copy.length; i++) {
        if (!Double.isFinite(copy[i]) && !(mayBeUnknown && Double.isNaN(copy[i]))) {
          throw new InputException(load + " gives " + copy[i] + " for " + responses.get(i).name());
        }
      }
      return copy;
    }
  }
}
