package org.modecomb.motion.internal.spectrum;

import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;

/** Holds notes back until it is known that they apply, and passes them on from then. */
final class HeldNotes implements Notes {
  private final NoteLog held = new NoteLog();
  private Notes target = held;

  synchronized void release(Notes notes) {
    held.warnings().forEach(notes::warn);
    held.assumptions().forEach(notes::assume);
    target = notes;
  }

  @Override
  public synchronized void warn(String message) {
    target.warn(message);
  }

  @Override
  public synchronized void assume(String message) {
    target.assume(message);
  }
}
