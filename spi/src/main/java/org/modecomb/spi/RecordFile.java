package org.modecomb.spi;

import java.nio.ByteBuffer;
import java.util.List;

/** The content of a file that is offered to a {@link RecordFormat}. */
public interface RecordFile {
  /** Returns the file's path as the user gave it, for messages. */
  String name();

  /** Returns the decoded lines without their endings. A binary file has none. */
  List<String> lines();

  /** Returns a read-only view of the whole file, positioned at its start. */
  ByteBuffer bytes();
}
