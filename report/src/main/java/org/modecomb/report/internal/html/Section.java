package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A numbered part of the page. The template tells blocks apart by the names of their components.
 */
record Section(String title, List<Block> blocks) {
  sealed interface Block permits Heading, Paragraph, Bullets, Command, Grid, Figure {}

  record Heading(String heading) implements Block {}

  record Paragraph(String paragraph) implements Block {}

  record Bullets(String listStyle, List<String> items) implements Block {}

  record Command(String command) implements Block {}

  Section(String title) {
    this(title, new ArrayList<>());
  }

  Section add(Block block) {
    blocks.add(block);
    return this;
  }

  Section heading(String text) {
    return add(new Heading(text));
  }

  Section say(String text) {
    return add(new Paragraph(text));
  }

  /** The anchor that the list of contents links to. */
  String anchor() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
