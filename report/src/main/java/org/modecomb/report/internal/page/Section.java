package org.modecomb.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A numbered part of the page. The template tells blocks apart by the names of their components.
 */
public record Section(String title, List<Block> blocks) {
  public sealed interface Block permits Heading, Paragraph, Bullets, Command, PageTable, Figure {}

  public record Heading(String heading) implements Block {}

  public record Paragraph(String paragraph) implements Block {}

  public record Bullets(String listStyle, List<String> items) implements Block {}

  public record Command(String command) implements Block {}

  public Section(String title) {
    this(title, new ArrayList<>());
  }

  public Section add(Block block) {
    blocks.add(block);
    return this;
  }

  public Section heading(String text) {
    return add(new Heading(text));
  }

  public Section say(String text) {
    return text.isEmpty() ? this : add(new Paragraph(text));
  }

  /** The anchor that the list of contents links to. */
  public String anchor() {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }
}
