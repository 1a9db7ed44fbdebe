package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.opensees.domain.Words;

/** A load pattern that a script defined, and how far the script has analysed it. */
final class LoadPattern {
  final int tag;
  final JournalEntry definition;

  /** Its {@code load}, {@code eleLoad} and {@code sp} commands. */
  final List<JournalEntry> loads = new ArrayList<>();

  /** Whether it was there in any analysis step. */
  boolean analysed;

  /** Whether {@code loadConst} came before any analysis of it, which holds its loads at zero. */
  boolean heldAtZero;

  /** How many of the loads were there in the last analysis step. */
  int loadsAnalysed;

  /** Whether its loads were vertical, in the main, when they were last looked at. */
  boolean vertical;

  LoadPattern(JournalEntry definition) {
    this.definition = definition;
    tag = (int) definition.number(1);
  }

  boolean isGroundMotion() {
    return definition.word(0).matches("(?i)Uniform.*|Multi.*|.*DRM.*");
  }

  boolean isUniformExcitation() {
    return definition.word(0).matches("(?i)Uniform.*");
  }

  /** Returns "patterns 1, 2", for a message. */
  static String list(List<LoadPattern> patterns) {
    return Words.list("pattern", patterns.stream().mapToInt(pattern -> pattern.tag).toArray());
  }

  boolean hasNewLoads() {
    return !analysed || loadsAnalysed < loads.size();
  }
}
