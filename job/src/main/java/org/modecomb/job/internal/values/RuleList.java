package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.engine.RuleSpec;
import org.modecomb.files.Node;
import org.modecomb.files.Spec;
import org.modecomb.spi.Rule;

/**
 * The rules that an option names, in order.
 *
 * @param own those among them that a program gave as objects
 */
@Repeated
@Schema("{'type': ['string', 'object', 'array'], 'items': {'type': ['string', 'object']}}")
public record RuleList(List<RuleSpec> specs, List<Rule> own) {
  public static final RuleList NONE = new RuleList(List.of(), List.of());

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static RuleList read(Node value) {
    List<RuleSpec> specs = new ArrayList<>();
    List<Rule> own = new ArrayList<>();
    for (Node item : value.entriesOrItems()) {
      Optional<Rule> rule = item.object(Rule.class);
      rule.ifPresent(own::add);
      Spec spec =
          rule.isPresent() ? new Spec(rule.get().info().id(), Map.of()) : NamedSpec.read(item);
      specs.add(RuleSpec.of(spec.id(), spec.values()));
    }
    return new RuleList(List.copyOf(specs), List.copyOf(own));
  }

  /** Returns each rule as {@code id:key=value,...}. */
  public List<String> texts() {
    return specs.stream().map(RuleSpec::toString).toList();
  }
}
