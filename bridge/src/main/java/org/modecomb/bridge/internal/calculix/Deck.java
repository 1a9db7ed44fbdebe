package org.modecomb.bridge.internal.calculix;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modecomb.files.Limits;
import org.modecomb.files.TextFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Notes;

/**
 * A CalculiX input deck, with the files that it includes read in place.
 *
 * @param model the cards before the first step
 * @param steps the cards of each step, from *STEP up to but not including *END STEP
 */
record Deck(List<Card> model, List<List<Card>> steps, List<Path> files) {
  /** The number of files that a deck may include, each use counted. */
  static final int MOST_FILES = 10_000;

  private static final Pattern INPUT =
      Pattern.compile("(?i),\\s*INPUT\\s*=\\s*(?:\"([^\"]*)\"|([^,]*))");

  static Deck read(Path file, Notes notes) {
    Reader reader = new Reader(file, notes);
    reader.read(file, 0);
    List<Card> model = new ArrayList<>();
    List<List<Card>> steps = new ArrayList<>();
    List<Card> current = model;
    for (Card card : reader.cards) {
      if (card.is("STEP")) {
        current = new ArrayList<>();
        steps.add(current);
      }
      if (card.is("ENDSTEP")) {
        // As in ccx, what follows a step counts towards the next one.
        continue;
      }
      current.add(card);
    }
    return new Deck(model, steps, reader.files.stream().distinct().toList());
  }

  Path file() {
    return files.get(0);
  }

  /** Returns the cards of one kind before the first step. */
  List<Card> cards(String keyword) {
    return model.stream().filter(card -> card.is(keyword)).toList();
  }

  Stream<Card> allCards() {
    return Stream.concat(model.stream(), steps.stream().flatMap(List::stream));
  }

  /** Collects the cards of a file and of those that it includes. */
  private static final class Reader {
    private final Path main;
    private final Notes notes;
    private final List<Card> cards = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private long characters;

    Reader(Path main, Notes notes) {
      this.main = main;
      this.notes = notes;
    }

    void read(Path file, int depth) {
      files.add(file);
      Limits.check(main.toString(), "included files", files.size(), MOST_FILES);
      TextFile text = TextFile.read(file, notes);
      characters += text.text().length();
      Limits.check(main.toString(), "bytes with its included files", characters, Limits.TEXT_BYTES);
      Limits.checkMemory(main.toString(), characters * 8);
      int number = 0;
      for (String raw : text.lines()) {
        CancelledException.check();
        number++;
        String line = raw.strip();
        if (line.startsWith("**")) {
          continue;
        }
        if (line.startsWith("*")) {
          add(Card.of(line, text.name() + ", line " + number), depth);
        } else if (!cards.isEmpty()) {
          cards.get(cards.size() - 1).data().add(new Card.Data(line, text.name(), number));
        }
      }
    }

    private void add(Card card, int depth) {
      if (!card.is("INCLUDE")) {
        cards.add(card);
      } else if (depth < Limits.NESTING) {
        read(included(card), depth + 1);
      } else {
        throw card.error(
            "*INCLUDE goes more than "
                + Limits.NESTING
                + " files deep. Does a file include itself?");
      }
    }

    /** ccx runs in the main deck's folder, so nested includes are found from there too. */
    private Path included(Card card) {
      Matcher input = INPUT.matcher(card.line());
      if (!input.find()) {
        throw card.error("*INCLUDE needs INPUT=file");
      }
      String name = (input.group(1) != null ? input.group(1) : input.group(2)).strip();
      try {
        Path file = main.resolveSibling(name.replace('\\', '/'));
        if (Files.isRegularFile(file)) {
          return file;
        }
        throw card.error("the included file " + file + " does not exist");
      } catch (InvalidPathException e) {
        throw card.error(TextFile.quote(name) + " is not a file name");
      }
    }
  }
}
