package org.modecomb.spi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a user asks of a {@link ModalSource}. Immutable: each {@code with} returns a copy. */
public final class ModelRequest {
  /** The share of the mass that the modes should reach when their number is not given. */
  public static final double MASS_TARGET = 0.9;

  /** The option that names a building's levels: see {@link #withLevels}. */
  public static final String LEVELS = "levels";

  /** The option that counts the stations on each member: see {@link #withStations}. */
  public static final String STATIONS = "stations";

  private static final int MOST_STATIONS = 101;

  private final Path file;
  private Notes notes;
  private Progress progress = Progress.NONE;
  private @Nullable LengthUnit lengthUnit;
  private @Nullable Axis vertical;
  private OptionalInt modes = OptionalInt.empty();
  private Set<Axis> directions = Set.of();
  private boolean verticalExcited;
  private boolean ownDamping;
  private boolean supportsShakenAlike;
  private List<Set<Integer>> supports = List.of();
  private Map<String, String> options = Map.of();
  private Set<StaticCase.Type> staticCases = Set.of();
  private boolean forLaterUse;

  private ModelRequest(Path file, Notes notes) {
    this.file = file;
    this.notes = notes;
  }

  /** Asks for the model in a file. The source reports its warnings and assumptions to the notes. */
  public static ModelRequest of(Path file, Notes notes) {
    return new ModelRequest(file, notes);
  }

  /** Gives the unit of length, which sets g. It does not convert a model that states another. */
  public ModelRequest withLengthUnit(LengthUnit unit) {
    return copy(c -> c.lengthUnit = unit);
  }

  /**
   * Asks for the lowest modes, so many of them.
   *
   * @throws InputException unless the count is from 1 to {@link ModeSet#MOST_MODES}
   */
  public ModelRequest withModes(int count) {
    if (count < 1 || count > ModeSet.MOST_MODES) {
      throw new InputException(
          "modes must be from 1 to " + ModeSet.MOST_MODES + ", but is " + count);
    }
    return copy(c -> c.modes = OptionalInt.of(count));
  }

  /** Names the axis that points up, in place of the one that the source would take. */
  public ModelRequest withVertical(Axis axis) {
    return copy(c -> c.vertical = axis);
  }

  /** Names the axes that will be excited, in place of the horizontal ones. */
  public ModelRequest withDirections(Set<Axis> axes) {
    return copy(c -> c.directions = Set.copyOf(axes));
  }

  /** Says that the vertical axis will be excited as well as the horizontal ones. */
  public ModelRequest withVerticalExcited() {
    return copy(c -> c.verticalExcited = true);
  }

  /** Asks for the model's own damping, from a source that reads it only on request. */
  public ModelRequest withOwnDamping() {
    return copy(c -> c.ownDamping = true);
  }

  /** Names the elevations of a building's base and floors, in place of its rigid diaphragms. */
  public ModelRequest withLevels(double... elevations) {
    return withOption(
        LEVELS,
        Arrays.stream(elevations).mapToObj(Double::toString).collect(Collectors.joining(",")));
  }

  /** Takes a building's levels from the elevations that carry mass, not from its diaphragms. */
  public ModelRequest withLevelsByMass() {
    return withOption(LEVELS, "auto");
  }

  /**
   * Asks for the forces at so many equally spaced stations on each member, its two ends included.
   *
   * @throws InputException unless the count is from 2 to 101
   */
  public ModelRequest withStations(int count) {
    return withOption(STATIONS, Integer.toString(checkedStations(Integer.toString(count))));
  }

  /**
   * Returns the number of stations on each member, where they are asked for.
   *
   * @throws InputException unless the option is a count from 2 to 101
   */
  public OptionalInt stations() {
    return option(STATIONS).stream().mapToInt(ModelRequest::checkedStations).findFirst();
  }

  private static int checkedStations(String text) {
    int count = text.strip().matches("\\d{1,3}") ? Integer.parseInt(text.strip()) : 0;
    if (count < 2 || count > MOST_STATIONS) {
      throw new InputException(
          "--stations counts both ends of a member, so it is a whole number from 2 to %d, but is %s"
              .formatted(MOST_STATIONS, text));
    }
    return count;
  }

  /** Adds a type of static load case that the analysis needs. Each costs the solver some time. */
  public ModelRequest withStaticCases(StaticCase.Type type) {
    Set<StaticCase.Type> more = EnumSet.of(type);
    more.addAll(staticCases);
    return copy(c -> c.staticCases = Collections.unmodifiableSet(more));
  }

  /**
   * Says that the model will be saved for analyses that are not yet known. A source then gives the
   * level torques and gravity patterns that it can, and refuses nothing for their sake.
   */
  public ModelRequest forLaterUse() {
    return copy(c -> c.forLaterUse = true);
  }

  /** Returns the types of static load case that the analysis needs. */
  public Set<StaticCase.Type> staticCases() {
    return staticCases;
  }

  /** Returns whether {@link #forLaterUse} was asked for. */
  public boolean isForLaterUse() {
    return forLaterUse;
  }

  /**
   * Asks for the {@link SupportInput}s of supports that move apart from each other.
   *
   * @param nodeSets the tags of each support's nodes
   */
  public ModelRequest withSupports(List<Set<Integer>> nodeSets) {
    return copy(c -> c.supports = nodeSets.stream().map(Set::copyOf).toList());
  }

  /**
   * Says that the supports differ only in their displacements. They then need no more modes than
   * uniform motion does.
   */
  public ModelRequest withSupportsShakenAlike() {
    return copy(c -> c.supportsShakenAlike = true);
  }

  /** Returns whether {@link #withSupportsShakenAlike} was said. */
  public boolean supportsShakenAlike() {
    return supportsShakenAlike;
  }

  /** Returns the sets of nodes that {@link #withSupports} named; none by default. */
  public List<Set<Integer>> supports() {
    return supports;
  }

  /** Sets an option that only some sources read, such as {@code python}. */
  public ModelRequest withOption(String name, String value) {
    Map<String, String> more = new TreeMap<>(options);
    more.put(name, value);
    return copy(c -> c.options = Collections.unmodifiableMap(more));
  }

  ModelRequest withNotes(Notes receiver) {
    return copy(c -> c.notes = receiver);
  }

  /** Names who is told how the work advances. */
  public ModelRequest withProgress(Progress listener) {
    return copy(c -> c.progress = listener);
  }

  /** Returns the model's file. */
  public Path file() {
    return file;
  }

  /** Returns whether the file's name ends in a dot and this extension, in any case. */
  public boolean hasExtension(String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Returns where the source reports its warnings and assumptions. */
  public Notes notes() {
    return notes;
  }

  /** Returns where the source reports how its work advances. */
  public Progress progress() {
    return progress;
  }

  /** Returns the unit of length, where the user gave one. */
  public Optional<LengthUnit> lengthUnit() {
    return Optional.ofNullable(lengthUnit);
  }

  /**
   * Returns the unit, for a model that does not state its own.
   *
   * @throws InputException if the user gave none
   */
  public LengthUnit requireLengthUnit() {
    return lengthUnit()
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " does not say its unit of length, which sets g: give --length-unit m, cm, mm, in or ft"));
  }

  /** Returns the number of modes, where the user gave one. */
  public OptionalInt modes() {
    return modes;
  }

  /** Returns the vertical axis, where the user overrides the source's own. */
  public Optional<Axis> vertical() {
    return Optional.ofNullable(vertical);
  }

  /** Returns the axes named by {@link #withDirections}; empty by default. */
  public Set<Axis> directions() {
    return directions;
  }

  /** Returns whether the vertical axis will be excited as well as the horizontal ones. */
  public boolean verticalExcited() {
    return verticalExcited;
  }

  /**
   * Returns the axes along which the modes should reach {@link #MASS_TARGET}, if they have mass.
   */
  public Set<Axis> excitedAxes(Axis modelVertical) {
    if (!directions.isEmpty()) {
      return directions;
    }
    Set<Axis> axes = EnumSet.allOf(Axis.class);
    if (!verticalExcited) {
      axes.remove(vertical().orElse(modelVertical));
    }
    return axes;
  }

  /** Returns the value of an option that was set by {@link #withOption}. */
  /** Returns whether {@link #withOwnDamping} was asked for. */
  public boolean ownDamping() {
    return ownDamping;
  }

  /** Returns an option that only some sources read, if the user gave it. */
  public Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  /** Returns all the options, in the order of their names. */
  public Map<String, String> options() {
    return options;
  }

  private ModelRequest copy(Consumer<ModelRequest> change) {
    ModelRequest copy = new ModelRequest(file, notes);
    copy.progress = progress;
    copy.lengthUnit = lengthUnit;
    copy.vertical = vertical;
    copy.modes = modes;
    copy.directions = directions;
    copy.verticalExcited = verticalExcited;
    copy.ownDamping = ownDamping;
    copy.options = options;
    copy.supports = supports;
    copy.supportsShakenAlike = supportsShakenAlike;
    copy.staticCases = staticCases;
    copy.forLaterUse = forLaterUse;
    change.accept(copy);
    return copy;
  }
}
