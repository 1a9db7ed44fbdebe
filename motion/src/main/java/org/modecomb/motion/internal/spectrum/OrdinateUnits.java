package org.modecomb.motion.internal.spectrum;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.files.UnitWords;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Finds the unit of a spectrum table's column, and says so wherever the header does not. */
final class OrdinateUnits {
  /** Even floor spectra seldom go higher, whereas ordinates in gal or in/s² always do. */
  private static final double LARGEST_LIKELY_G = 5;

  /** What looks like a unit, as opposed to the "(T)" or "(5%)" that headers also hold. */
  private static final Pattern UNIT_LIKE =
      Pattern.compile(
          "(?i).*\\p{L}/\\p{L}.*|%|[cm]?m|in|ft|.*\\d *g|.*g *[/*].*|.*[a-z]\\^?-?[2²]");

  private OrdinateUnits() {}

  static AccelerationUnit of(
      Table table, Column column, TableOptions options, double largest, Notes notes) {
    Optional<AccelerationUnit> given = options.unit();
    Set<AccelerationUnit> stated =
        AccelerationUnit.find(column.unit())
            .map(Set::of)
            .orElseGet(() -> UnitWords.accelerationsIn(column.header() + " " + column.unit()));
    String where = table.name() + ", " + column;
    if (given.isPresent()) {
      if (!stated.isEmpty() && stated.stream().noneMatch(unit -> unit.inG() == given.get().inG())) {
        throw new InputException(
            where
                + " is in "
                + stated.iterator().next()
                + ", but unit= says "
                + given.get()
                + ". Leave it out, or correct the header");
      }
      return given.get();
    }
    boolean multiplied =
        column.unit().matches("(?i).*(\\b10+\\b|\\d[e^]-?\\d|0\\.0*1 *g)(?! *%).*");
    if (multiplied
        || stated.size() > 1
        || (stated.isEmpty() && UNIT_LIKE.matcher(column.unit()).matches())) {
      throw new InputException(
          where
              + ": "
              + TextFile.quote(column.unit())
              + " is not a known unit of acceleration. Write FILE:unit=g, m/s2, cm/s2, mm/s2, in/s2, ft/s2 or %g, with scale= if need be");
    }
    return stated.isEmpty() ? fromTitles(table, largest, notes) : stated.iterator().next();
  }

  private static AccelerationUnit fromTitles(Table table, double largest, Notes notes) {
    Set<AccelerationUnit> mentioned = UnitWords.accelerationsIn(String.join(" ", table.titles()));
    if (mentioned.size() > 1) {
      throw new InputException(
          table.name()
              + ": the text around the table mentions the units "
              + mentioned
              + ". Say which the ordinates are in, as in FILE:unit=g");
    }
    if (mentioned.size() == 1) {
      AccelerationUnit unit = mentioned.iterator().next();
      notes.assume(
          table.name()
              + ": the ordinates are taken as "
              + unit
              + ", from the text around the table");
      return unit;
    }
    notes.assume(table.name() + " gives no unit: its ordinates are taken as g");
    if (largest > LARGEST_LIKELY_G) {
      notes.warn(
          table.name()
              + " reaches "
              + Digits.brief(largest)
              + " g. If it is in another unit, say so, as in FILE:unit=m/s2");
    }
    return AccelerationUnit.G;
  }
}
