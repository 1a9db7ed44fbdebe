package org.modecomb.cli.options;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import picocli.CommandLine.Option;

/** What designers do with the peaks. */
public final class DesignOptions {
  @Option(
      names = "--min-base-shear",
      order = 500,
      paramLabel = "x=V,y=V",
      description = "Scale the response to each direction up until its base shear reaches V.")
  @Nullable String minimumBaseShear;

  @Option(
      names = "--base-shear",
      order = 501,
      paramLabel = "x=NAME,y=NAME",
      description = "The responses that are the base shears. Default: base/fx and so on.")
  @Nullable String baseShear;

  @Option(
      names = "--sign-by",
      order = 502,
      paramLabel = "MODE",
      description =
          "Add signed peaks, by a mode's number or 'dominant': the one with the most mass in each direction.")
  @Nullable String signBy;

  @Option(
      names = "--explain",
      order = 503,
      paramLabel = "RESPONSE",
      description = "Show which modes and pairs of modes make up this response's peak. Repeatable.")
  List<String> explain = new ArrayList<>();

  @Option(
      names = "--group",
      order = 504,
      paramLabel = "GROUP",
      description =
          "Responses that interact in one check: NAME:RESPONSE[=STATIC],... With * in each, a group on every member. Repeatable.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--sets",
      order = 505,
      split = ",",
      paramLabel = "KIND",
      description =
          "What to list for each group: design, concurrent, envelope, permutation. Default: design,concurrent.")
  List<DesignCheck.Kind> sets = new ArrayList<>();

  @Option(
      names = "--peak-only",
      order = 801,
      description = "Leave out each direction's own peak, which is faster on very large models.")
  boolean peakOnly;

  /** Adds the options that change the analysis, and checks the others. */
  public void addTo(Settings settings) {
    settings.directionalPeaks = !peakOnly;
    if (minimumBaseShear != null) {
      if (!minimumBaseShear.contains("=")) {
        throw new InputException(
            "--min-base-shear needs the direction of each value: write x="
                + minimumBaseShear
                + ", or x=V,y=V");
      }
      settings.minimumBaseShear.putAll(Values.byAxis(minimumBaseShear, Values::number));
      if (settings.minimumBaseShear.values().stream().anyMatch(shear -> shear <= 0)) {
        throw new InputException("--min-base-shear must be positive, but is " + minimumBaseShear);
      }
    }
    if (baseShear != null) {
      settings.baseShearNames.putAll(Values.byAxis(baseShear, name -> name));
    }
    if (signBy != null) {
      if (!signBy.matches("(?i)dominant|[1-9]\\d{0,8}")) {
        throw new InputException(
            "--sign-by takes 'dominant' or a mode's number, but is '" + signBy + "'");
      }
      settings.signMode =
          OptionalInt.of(
              signBy.equalsIgnoreCase("dominant")
                  ? Settings.DOMINANT_MODE
                  : Integer.parseInt(signBy));
    }
    groups.forEach(text -> Values.namedList("--group", text));
    if (groups.isEmpty() && !sets.isEmpty()) {
      throw new InputException("--sets needs a --group, such as --group column:N=400,My");
    }
  }

  public List<String> explained() {
    return explain;
  }

  public List<Group> groups(ResponseSet responses, Notes notes) {
    return groups.stream()
        .map(text -> Values.namedList("--group", text))
        .flatMap(group -> Group.find(group.getKey(), group.getValue(), responses, notes).stream())
        .toList();
  }

  public Set<DesignCheck.Kind> kinds() {
    return sets.isEmpty()
        ? EnumSet.of(DesignCheck.Kind.DESIGN, DesignCheck.Kind.CONCURRENT)
        : EnumSet.copyOf(sets);
  }
}
