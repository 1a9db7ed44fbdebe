package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Locale;
import java.util.Set;
import org.modecomb.engine.Damping;
import org.modecomb.files.Node;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** The modes' damping: one ratio, one for each mode, Rayleigh damping, or the model's. */
@Schema(
    "{'type': ['number', 'string', 'array', 'object'], 'minimum': 0, 'exclusiveMaximum': 1, 'items': {'type': ['number', 'string'], 'minimum': 0, 'exclusiveMaximum': 1}}")
public record DampingValue(Damping damping) {
  private static final RuleInfo RAYLEIGH =
      RuleInfo.of(
          "rayleigh",
          "Rayleigh damping",
          "",
          Parameter.number("ratio", "the damping ratio at both periods").optional(),
          Parameter.number("t1", "a period, s").positive().optional(),
          Parameter.number("t2", "another period, s").positive().optional(),
          Parameter.number("mass", "the factor on M, 1/s").optional(),
          Parameter.number("stiffness", "the factor on K, s").optional());

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static DampingValue read(Node value) {
    return new DampingValue(value.object(Damping.class).orElseGet(() -> written(value)));
  }

  private static Damping written(Node value) {
    if (NamedSpec.text(value).strip().equalsIgnoreCase("model")) {
      return Damping.OF_MODEL;
    }
    if (NamedSpec.text(value).toLowerCase(Locale.ROOT).startsWith(RAYLEIGH.id())) {
      return rayleigh(Arguments.of(RAYLEIGH, NamedSpec.read(value).values()));
    }
    double[] ratios = RatioList.read(value).values();
    return ratios.length == 1 ? Damping.of(ratios[0]) : Damping.perMode(ratios);
  }

  private static Damping rayleigh(Arguments given) {
    Set<String> keys = given.asMap().keySet();
    if (keys.equals(Set.of("ratio", "t1", "t2"))) {
      return Damping.rayleighAtPeriods(
          given.number("ratio"), given.number("t1"), given.number("t2"));
    }
    if (keys.equals(Set.of("mass", "stiffness"))) {
      return Damping.rayleigh(given.number("mass"), given.number("stiffness"));
    }
    throw new InputException(
        "Rayleigh damping is rayleigh:ratio=0.05,t1=1.2,t2=0.2 or rayleigh:mass=A,stiffness=B");
  }
}
