package org.modecomb.spi;

import java.io.IOException;
import java.io.OutputStream;

/** A file that a {@link ModalModel} can write from results. */
public interface ResultFile {
  /** Returns a plain file name, such as {@code peaks.vtu}. */
  String name();

  /** Writes the whole file, and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;
}
