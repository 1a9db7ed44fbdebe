package org.modecomb.engine.internal.analysis;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.Damping;
import org.modecomb.engine.EquivalentLateralForce;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Support;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.StaticCase;

/**
 * All that the user asks of an analysis. {@link CheckedAnalysis} checks it, and keeps its own copy.
 */
public final class Settings {
  public static final RuleSpec DEFAULT_MODAL_RULE = RuleSpec.of("cqc");
  public static final RuleSpec DEFAULT_SPATIAL_RULE = RuleSpec.of("srss");
  public static final RuleSpec DEFAULT_SUPPORT_RULE = RuleSpec.of("groups");

  /** For {@link #signMode}: in each direction, the mode with the most effective mass. */
  public static final int DOMINANT_MODE = 0;

  /** The spectra that the user gave. Without one, the second component takes the first one's. */
  public final Map<Component, Spectrum> spectra = new EnumMap<>(Component.class);

  /** Empty for the default. */
  public List<RuleSpec> modalRules = List.of();

  public List<RuleSpec> spatialRules = List.of();

  /** Empty for the horizontal axes that carry mass, and the vertical one if it has a spectrum. */
  public Set<Axis> directions = Set.of();

  /** Empty where all supports move alike. */
  public List<Support> supports = List.of();

  public @Nullable RuleSpec supportRule;

  public @Nullable Axis vertical;
  public @Nullable Damping damping;
  public boolean missingMass;
  public List<String> select = List.of();

  /** By name, the weight of each pattern of responses. */
  public final Map<String, Map<String, Double>> sums = new LinkedHashMap<>();

  /** Without them, the directions fold into one pass of the kernel. */
  public boolean directionalPeaks = true;

  public final Map<Axis, Double> minimumBaseShear = new EnumMap<>(Axis.class);

  /** The minimum along each horizontal axis that has none of its own. */
  public @Nullable EquivalentLateralForce lateralForce;

  public boolean scalesDisplacements = true;
  public @Nullable AccidentalTorsion accidentalTorsion;

  /** The response that is the base shear, where it is not {@code base/fx} and so on. */
  public final Map<Axis, String> baseShearNames = new EnumMap<>(Axis.class);

  /** The mode, counted from 1, that signs the peaks. */
  public OptionalInt signMode = OptionalInt.empty();

  public int threads = Runtime.getRuntime().availableProcessors();
  public Progress progress = Progress.NONE;

  public Settings copy() {
    Settings copy = new Settings();
    copy.spectra.putAll(spectra);
    copy.modalRules = modalRules;
    copy.spatialRules = spatialRules;
    copy.directions = directions;
    copy.supports = supports;
    copy.supportRule = supportRule;
    copy.vertical = vertical;
    copy.damping = damping;
    copy.missingMass = missingMass;
    copy.select = select;
    copy.sums.putAll(sums);
    copy.directionalPeaks = directionalPeaks;
    copy.minimumBaseShear.putAll(minimumBaseShear);
    copy.baseShearNames.putAll(baseShearNames);
    copy.lateralForce = lateralForce;
    copy.scalesDisplacements = scalesDisplacements;
    copy.accidentalTorsion = accidentalTorsion;
    copy.signMode = signMode;
    copy.threads = threads;
    copy.progress = progress;
    return copy;
  }

  /** Returns the request with the axes along which the source must find enough mass. */
  public ModelRequest adapt(ModelRequest request) {
    ModelRequest adapted =
        (vertical == null ? request : request.withVertical(vertical)).withDirections(directions);
    adapted = Damping.OF_MODEL.equals(damping) ? adapted.withOwnDamping() : adapted;
    if (accidentalTorsion != null) {
      adapted = adapted.withStaticCases(StaticCase.Type.LEVEL_TORQUE);
    }
    if (adapted.option(ModelRequest.LEVELS).isEmpty()
        && sums.keySet().stream()
            .anyMatch(name -> name.matches("storey/\\d+/(drift|shear)-[xyz]"))) {
      // The user forms the storeys' responses, whose names levels found by default would take.
      adapted = adapted.withOption(ModelRequest.LEVELS, "none");
    }
    if (!supports.isEmpty()) {
      adapted = adapted.withSupports(supports.stream().map(Support::nodes).toList());
      adapted =
          supports.stream().map(this::shaking).distinct().count() == 1
              ? adapted.withSupportsShakenAlike()
              : adapted;
    }
    return givenComponents().contains(Component.VERTICAL) ? adapted.withVerticalExcited() : adapted;
  }

  public boolean hasMinimumBaseShear() {
    return lateralForce != null || !minimumBaseShear.isEmpty();
  }

  /** Returns the spectrum that a component has, its own or not. */
  public Optional<Spectrum> spectrum(Component component) {
    Spectrum own = spectra.get(component);
    return Optional.ofNullable(
        own == null && component == Component.SECOND ? spectra.get(Component.FIRST) : own);
  }

  /** Returns what two supports must share to be shaken alike. */
  private List<Object> shaking(Support support) {
    return List.of(
        support.group(), Stream.of(Component.values()).map(k -> spectrum(support, k)).toList());
  }

  /** Returns a support's spectrum: its own for the component, else the analysis's. */
  Optional<Spectrum> spectrum(Support support, Component component) {
    return Optional.ofNullable(support.spectra().getOrDefault(component, spectra.get(component)))
        .or(
            () ->
                component == Component.SECOND
                    ? spectrum(support, Component.FIRST)
                    : Optional.empty());
  }

  /** Returns the components for which the analysis, or any support, was given a spectrum. */
  Set<Component> givenComponents() {
    Set<Component> given = EnumSet.noneOf(Component.class);
    given.addAll(spectra.keySet());
    supports.forEach(support -> given.addAll(support.spectra().keySet()));
    return given;
  }
}
