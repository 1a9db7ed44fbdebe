package org.modecomb.job.internal.options;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Node;
import org.modecomb.job.internal.values.ByAxis;
import org.modecomb.job.internal.values.NamedLists;
import org.modecomb.job.internal.values.Schema;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** What designers do with the peaks. */
public record DesignOptions(
    @Help(
            label = "x=V,y=V",
            text = "Scale the response to each direction up until its base shear reaches V.")
        @Nullable ByAxis minBaseShear,
    @Help(
            label = "x=NAME,y=NAME",
            text = "The responses that are the base shears. Default: base/fx and so on.")
        @Nullable ByAxis baseShear,
    @Help(
            label = "MODE",
            text =
                "Add signed peaks, by a mode's number or 'dominant': the one with the most mass in each direction.")
        @Schema("{'anyOf': [{'const': 'dominant'}, {'type': 'integer', 'minimum': 1}]}")
        @Nullable String signBy,
    @Help(
            label = "RESPONSE",
            text = "Show which modes and pairs of modes make up this response's peak. Repeatable.")
        List<String> explain,
    @Help(
            label = "GROUP",
            plural = "groups",
            text =
                "Responses that interact in one check: NAME:RESPONSE[=STATIC],... With * in each, a group on every member. Repeatable.")
        NamedLists group,
    @Help(
            label = "KIND",
            text =
                "What to list for each group: design, concurrent, envelope, permutation. Default: design,concurrent.")
        List<DesignCheck.Kind> sets,
    @Help(text = "Leave out each direction's own peak, which is faster on very large models.")
        boolean peakOnly) {

  public DesignOptions {
    group = Objects.requireNonNullElse(group, NamedLists.NONE);
    if (group.lists().isEmpty() && !sets.isEmpty()) {
      throw new InputException("--sets needs a --group, such as --group column:N=400,My");
    }
    if (signBy != null && !signBy.matches("(?i)dominant|[1-9]\\d{0,8}")) {
      throw new InputException(
          "--sign-by takes 'dominant' or a mode's number, but is '" + signBy + "'");
    }
  }

  /** Adds the options that change the analysis. */
  public void addTo(Settings settings) {
    settings.directionalPeaks = !peakOnly;
    if (minBaseShear != null) {
      settings.minimumBaseShear.putAll(minBaseShear.as(DesignOptions::positive));
    }
    if (baseShear != null) {
      settings.baseShearNames.putAll(baseShear.as(Node::text));
    }
    if (signBy != null) {
      settings.signMode =
          OptionalInt.of(
              signBy.equalsIgnoreCase("dominant")
                  ? Settings.DOMINANT_MODE
                  : Integer.parseInt(signBy));
    }
  }

  private static double positive(Node shear) {
    if (shear.number() <= 0) {
      throw shear.error("must be positive, but is " + shear.text());
    }
    return shear.number();
  }

  public List<Group> groups(ResponseSet responses, Notes notes) {
    return group.lists().stream()
        .flatMap(list -> Group.find(list.name(), list.items(), responses, notes).stream())
        .toList();
  }

  public Set<DesignCheck.Kind> kinds() {
    return sets.isEmpty()
        ? EnumSet.of(DesignCheck.Kind.DESIGN, DesignCheck.Kind.CONCURRENT)
        : EnumSet.copyOf(sets);
  }
}
