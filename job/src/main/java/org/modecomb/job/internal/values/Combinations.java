package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.modecomb.design.LoadCombination;
import org.modecomb.files.Node;
import org.modecomb.spi.InputException;

/** Load combinations. Users write {@code NAME:1=1.2,2=0.5,E=1.3} for each, or a map of maps. */
@Repeated
@Schema("{'type': ['string', 'object', 'array'], 'items': {'type': ['string', 'object']}}")
public record Combinations(List<LoadCombination> all) {
  public static final Combinations NONE = new Combinations(List.of());

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Combinations read(Node value) {
    List<LoadCombination> all =
        NamedLists.read(value).lists().stream().map(list -> value.at(() -> of(list))).toList();
    if (all.stream().map(LoadCombination::name).distinct().count() < all.size()) {
      throw value.error("two combinations have one name: rename one");
    }
    return new Combinations(all);
  }

  private static LoadCombination of(NamedLists.NamedList list) {
    Map<String, Double> factors = new LinkedHashMap<>();
    list.items()
        .forEach(
            (load, factor) -> {
              if (!load.matches("(?i)[EG]|-?\\d{1,9}") || factor.isEmpty()) {
                throw new InputException(
                    "'%s' in the combination '%s' is not LOAD=FACTOR, where LOAD is a pattern's tag, G for all of gravity, or E for the earthquake"
                        .formatted(load, list.name()));
              }
              if (factors.put(load.toUpperCase(Locale.ROOT), factor.getAsDouble()) != null) {
                throw new InputException(
                    "the combination '" + list.name() + "' names " + load + " twice");
              }
            });
    if (factors.isEmpty()) {
      throw new InputException(
          "the combination '" + list.name() + "' has no loads: write " + list.name() + ":G=1,E=1");
    }
    LoadCombination combination = LoadCombination.of(list.name(), factors.getOrDefault("E", 0.0));
    factors.remove("E");
    for (Map.Entry<String, Double> term : factors.entrySet()) {
      combination =
          term.getKey().equals("G")
              ? combination.withGravity(term.getValue())
              : combination.withPattern(Integer.parseInt(term.getKey()), term.getValue());
    }
    return combination;
  }
}
