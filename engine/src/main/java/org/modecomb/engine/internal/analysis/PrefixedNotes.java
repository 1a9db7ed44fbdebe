package org.modecomb.engine.internal.analysis;

import org.modecomb.spi.Notes;

/** Says whose each note is. */
record PrefixedNotes(String owner, Notes notes) implements Notes {
  @Override
  public void warn(String message) {
    notes.warn(owner + ": " + message);
  }

  @Override
  public void assume(String message) {
    notes.assume(owner + ": " + message);
  }
}
