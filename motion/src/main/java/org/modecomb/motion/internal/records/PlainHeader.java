package org.modecomb.motion.internal.records;

import java.util.List;
import org.modecomb.files.Digits;
import org.modecomb.spi.Notes;

/**
 * What is known of a plain record from the lines above its values.
 *
 * @param titles the text of lines that were set aside before the values were looked for
 * @param dt in seconds, from a {@link CountHeader}, or NaN
 * @param isCertain whether the user or a count fixes where the values start
 */
record PlainHeader(Titles titles, double dt, boolean isCertain) {
  PlainHeader plus(List<String> moreTitles) {
    return new PlainHeader(titles.plus(moreTitles), dt, isCertain);
  }

  /** Returns the time step of a record that has no times, or NaN. */
  double dt(Notes notes) {
    return Double.isNaN(dt) ? titles.dt(notes) : dt;
  }

  /** Warns if the step of the record's times is not the one that its header states. */
  void compare(double step, Notes notes) {
    double stated = Double.isNaN(dt) ? titles.statedDt() : dt;
    if (Math.abs(stated / step - 1) > 0.01) {
      notes.warn(
          "%s: its header gives a time step of %s s, but its times are %s s apart, which is used"
              .formatted(titles.file(), Digits.brief(stated), Digits.brief(step)));
    }
  }
}
