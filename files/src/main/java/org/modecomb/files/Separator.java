package org.modecomb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;

/** What divides a table's cells, and how to tell it from the text. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' '),
  /** The cells of a workbook, which need no dividing. */
  SHEET('\0');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S++");
  private static final Pattern ONE_COMMA = Pattern.compile("[+-]?\\d+(,\\d+)?([eEdD][+-]?\\d+)?");
  private static final Pattern ONLY_A_FRACTION = Pattern.compile("-0,.*|.*,0\\d.*");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  char mark() {
    return mark;
  }

  /** Splits at runs of spaces, keeping quoted text together. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (word.find()) {
      words.add(word.group(word.group(1) == null ? 0 : 1));
    }
    return words;
  }

  /** Splits with no regard to quotes, which is enough for a sample or a comment. */
  List<String> roughly(String line) {
    return this == SPACES ? words(line) : List.of(line.split(Pattern.quote("" + mark), -1));
  }

  /** Chooses, of the marks that most lines hold, the one that leaves the most digits in numbers. */
  static Separator detect(String name, List<String> sample) {
    List<String> lines = sample.stream().map(line -> QUOTED.matcher(line).replaceAll("q")).toList();
    Separator best = SPACES;
    long most = -1;
    for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      long digits = candidate.dividesMost(lines) ? candidate.digitsInNumbers(lines) : -1;
      if (digits > most) {
        best = candidate;
        most = digits;
      }
    }
    return (best == COMMA && commasAreInNumbers(name, lines))
            || (best == TAB && tabsMixWithSpaces(lines))
        ? SPACES
        : best;
  }

  private boolean dividesMost(List<String> lines) {
    List<String> rest = lines.stream().dropWhile(line -> !divides(line)).toList();
    long divided = rest.stream().filter(this::divides).count();
    return divided >= Math.min(2, lines.size()) && 2 * divided > rest.size();
  }

  private boolean divides(String line) {
    return (this == TAB ? line.stripLeading() : line).indexOf(mark) >= 0;
  }

  private long digitsInNumbers(List<String> lines) {
    return lines.stream()
        .flatMap(line -> roughly(line).stream())
        .map(String::strip)
        .filter(Numeral::isNumber)
        .mapToLong(cell -> cell.chars().filter(Character::isDigit).count())
        .sum();
  }

  private static boolean tabsMixWithSpaces(List<String> lines) {
    return lines.stream()
        .filter(line -> words(line).stream().allMatch(Numeral::isNumber))
        .flatMap(line -> TAB.roughly(line).stream())
        .anyMatch(cell -> !cell.isBlank() && !Numeral.isNumber(cell.strip()));
  }

  /** Tells "0,1 0,25", and a single column of "0,25", from cells divided by commas. */
  private static boolean commasAreInNumbers(String name, List<String> lines) {
    List<String> body = lines.stream().dropWhile(line -> !hasOnlyNumericCommas(line)).toList();
    if (body.isEmpty()
        || body.stream().anyMatch(line -> COMMA.divides(line) && !hasOnlyNumericCommas(line))) {
      return false;
    }
    int above = lines.size() - body.size() - 1;
    int cells = COMMA.roughly(body.get(0)).size();
    boolean headed = above >= 0 && COMMA.roughly(lines.get(above)).size() == cells;
    if (!body.stream().allMatch(line -> ONE_COMMA.matcher(line.strip()).matches())) {
      return !headed && body.stream().anyMatch(line -> words(line).size() > 1);
    }
    if (body.stream().anyMatch(line -> ONLY_A_FRACTION.matcher(line.strip()).matches())) {
      return true;
    }
    if (!headed) {
      throw new InputException(
          name
              + ": "
              + TextFile.quote(body.get(0))
              + " may be two cells, or one number with a decimal comma. Add a header row, or write decimal points");
    }
    return false;
  }

  private static boolean hasOnlyNumericCommas(String line) {
    return COMMA.divides(line)
        && words(line).stream().allMatch(word -> word.indexOf(',') < 0 || Numeral.isNumber(word));
  }
}
