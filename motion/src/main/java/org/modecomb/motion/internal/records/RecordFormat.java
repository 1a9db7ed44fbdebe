package org.modecomb.motion.internal.records;

import java.util.List;
import org.modecomb.spi.Notes;

/** A layout of record files, told from the content. */
interface RecordFormat {
  /** Returns what users call the format. */
  String name();

  boolean recognises(Lines lines);

  /** Returns at least one channel, or refuses the file. */
  List<Channel> read(Lines lines, Notes notes);
}
