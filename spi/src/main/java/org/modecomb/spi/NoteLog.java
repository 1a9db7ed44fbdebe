package org.modecomb.spi;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Keeps each distinct note once, in order of arrival. */
public final class NoteLog implements Notes {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> assumptions = new LinkedHashSet<>();

  /** Starts an empty log. */
  public NoteLog() {}

  @Override
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  @Override
  public synchronized void assume(String message) {
    assumptions.add(message);
  }

  /** Returns the warnings so far. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the assumptions so far. */
  public synchronized List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
