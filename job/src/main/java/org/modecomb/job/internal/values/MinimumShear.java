package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.EquivalentLateralForce;
import org.modecomb.files.Node;
import org.modecomb.files.Spec;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/**
 * The least base shears. Users write {@code x=V,y=V}, or {@code elf:ta=SECONDS} for ASCE 7's
 * equivalent lateral force, or either as a map.
 */
@Schema("{'type': ['string', 'object'], 'propertyNames': {'enum': ['x', 'y', 'z', 'elf']}}")
public record MinimumShear(
    Map<Axis, Double> shears, Optional<EquivalentLateralForce> lateralForce) {
  private static final List<String> KEYS = List.of("ta", "ta-x", "ta-y", "ta-z", "share");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static MinimumShear read(Node value) {
    if (!NamedSpec.text(value).strip().toLowerCase(Locale.ROOT).startsWith("elf")) {
      return new MinimumShear(ByAxis.read(value).as(MinimumShear::positive), Optional.empty());
    }
    Spec spec = NamedSpec.read(value);
    if (!spec.id().equals("elf") || !spec.values().containsKey("ta")) {
      throw value.error("needs the building's approximate period in seconds: write elf:ta=0.5");
    }
    EquivalentLateralForce force =
        EquivalentLateralForce.of(
            value.withText(Objects.requireNonNull(spec.values().get("ta"))).number());
    for (Map.Entry<String, String> entry : spec.values().entrySet()) {
      String key = entry.getKey();
      if (!KEYS.contains(key)) {
        throw InputException.unknown("elf parameter", key, KEYS);
      }
      double number = value.withText(entry.getValue()).number();
      if (key.equals("share")) {
        force = force.withShare(number);
      } else if (key.startsWith("ta-")) {
        force = force.withPeriod(Axis.parse(key.substring("ta-".length())), number);
      }
    }
    return new MinimumShear(Map.of(), Optional.of(force));
  }

  private static double positive(Node shear) {
    if (shear.number() <= 0) {
      throw shear.error("must be positive, but is " + shear.text());
    }
    return shear.number();
  }

  /** Gives these minimums to an analysis. */
  public void addTo(Analysis.Builder analysis) {
    shears.forEach(analysis::minimumBaseShear);
    lateralForce.ifPresent(analysis::minimumBaseShear);
  }
}
