package org.modecomb.spi;

import java.util.List;

/**
 * Reads accelerograms from the files of one agency or program. A service, found by {@link
 * java.util.ServiceLoader}.
 *
 * <p>A file's format is told from its content. {@link #info} gives the id that users may type as
 * {@code FILE:format=ID}, and the title that names the format in results. A format has no
 * parameters.
 */
public interface RecordFormat extends Rule {
  /**
   * Returns whether the file is in this format. Every file that may be a record or a spectrum is
   * offered, so look for a mark that only this format has. Accept a damaged file, so that {@link
   * #read} can say what is wrong with it.
   */
  boolean recognises(RecordFile file);

  /**
   * Returns the file's acceleration channels, at least one, in the file's order.
   *
   * @throws InputException if the file is damaged or holds no acceleration; the message names the
   *     file and the line
   */
  List<RecordChannel> read(RecordFile file, Notes notes);
}
