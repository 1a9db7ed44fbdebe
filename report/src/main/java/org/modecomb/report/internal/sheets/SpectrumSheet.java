package org.modecomb.report.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.Ordinate;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The ordinates of one spectrum or many, with a row for each period. */
public final class SpectrumSheet {
  private static final List<String> SUFFIXES = List.of("", "-2", "-v");

  private final List<Curves> curves;

  /** One spectrum's columns at one damping. */
  public record Curves(
      String name, double damping, double[] periods, Map<String, double[]> columns) {
    /** Reads the pseudo-acceleration of any spectrum. */
    public static Curves of(
        String name, Spectrum spectrum, double[] periods, double damping, Notes notes) {
      List<Mode> modes =
          Arrays.stream(periods)
              .filter(period -> period > 0)
              .mapToObj(period -> new Mode(2 * Math.PI / period, damping))
              .toList();
      double[] psa =
          Arrays.stream(periods)
              .map(
                  period ->
                      period > 0
                          ? spectrum.acceleration(period, damping)
                          : spectrum.zeroPeriodAcceleration(notes))
              .toArray();
      if (!modes.isEmpty()) {
        spectrum.explain(modes, notes);
      }
      return new Curves(name, damping, periods, Map.of(Ordinate.PSA.toString(), psa));
    }

    /**
     * Computes a ground motion's ordinates: each component's, and those of the first two together.
     */
    public static Curves of(
        RecordedMotion motion,
        double[] periods,
        double damping,
        List<Ordinate> wanted,
        LengthUnit length,
        Notes notes) {
      List<Accelerogram> components = motion.components();
      Map<String, double[]> columns = new HashMap<>();
      for (int c = 0; c < components.size(); c++) {
        String suffix = SUFFIXES.get(c);
        components
            .get(c)
            .ordinates(periods, damping, wanted, length)
            .forEach((ordinate, values) -> columns.put(ordinate + suffix, values));
      }
      if (components.size() > 1) {
        motion
            .rotD(periods, damping, wanted, notes)
            .forEach((ordinate, values) -> columns.put(ordinate.toString(), values));
      }
      return new Curves(motion.name(), damping, periods, columns);
    }
  }

  public SpectrumSheet(List<Curves> curves) {
    this.curves = curves;
  }

  public Sheet whole() {
    return sheet(present(), true, true);
  }

  /**
   * Leaves out the columns that are the same in every row, and of a pair all but the accelerations.
   */
  public Sheet summary() {
    List<String> present = present();
    return sheet(
        present.size() > Ordinate.values().length
            ? present.stream().filter(name -> name.matches("psa.*|rot.*")).toList()
            : present,
        curves.stream().map(Curves::damping).distinct().count() > 1,
        curves.stream().map(Curves::name).distinct().count() > 1);
  }

  private List<String> present() {
    return SUFFIXES.stream()
        .flatMap(suffix -> Arrays.stream(Ordinate.values()).map(ordinate -> ordinate + suffix))
        .filter(name -> curves.stream().anyMatch(one -> one.columns().containsKey(name)))
        .toList();
  }

  private Sheet sheet(List<String> ordinates, boolean withDamping, boolean withName) {
    List<String> columns = new ArrayList<>(List.of("period"));
    columns.addAll(ordinates);
    columns.addAll(withDamping ? List.of("damping") : List.of());
    columns.addAll(withName ? List.of("spectrum") : List.of());
    return new Sheet(
        "spectrum",
        "Spectrum",
        columns,
        rows -> {
          for (Curves one : curves) {
            for (int p = 0; p < one.periods().length; p++) {
              List<Object> row = new ArrayList<>(List.of(one.periods()[p]));
              for (String ordinate : ordinates) {
                double[] values = one.columns().get(ordinate);
                row.add(values == null ? Double.NaN : values[p]);
              }
              row.addAll(withDamping ? List.of(one.damping()) : List.of());
              row.addAll(withName ? List.of(one.name()) : List.of());
              rows.accept(row.toArray());
            }
          }
        });
  }

  /** Lists the spectra that have a name, with a row for each parameter. */
  public static Document designSpectra(List<RuleInfo> all) {
    return new Document()
        .sheet(
            new Sheet(
                "spectra",
                "Design spectra, written name:key=value,...",
                List.of("name", "title", "citation"),
                rows ->
                    all.forEach(
                        info -> rows.accept(Sheet.row(info.id(), info.title(), info.citation())))),
            new Sheet(
                "spectra",
                "Design spectra, written name:key=value,...",
                List.of("name", "title"),
                rows -> all.forEach(info -> rows.accept(Sheet.row(info.id(), info.title())))))
        .sheet(
            new Sheet(
                "parameters",
                "Parameters",
                List.of("name", "parameter", "default", "allowed", "description"),
                rows ->
                    all.forEach(
                        info ->
                            info.parameters()
                                .forEach(
                                    p ->
                                        rows.accept(
                                            Sheet.row(
                                                info.id(),
                                                p.name(),
                                                p.defaultValue()
                                                    .orElse(p.required() ? "required" : "optional"),
                                                p.allowed(),
                                                p.description()))))));
  }
}
