package org.modecomb.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of cells, setting comments aside. */
final class DelimitedText {
  private static final int SAMPLE_LINES = 300;
  private static final int COMMENTS_KEPT = 10_000;
  private static final int SAMPLE_LINE_LENGTH = 2000;
  private static final Pattern DECLARATION = Pattern.compile("\"?(?i:sep)=([,;|\t])\"?[,;\t ]*");

  /** A spreadsheet's error cell, and a header cell that is just "#" or "%", start no comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          " *+(?!#(?:N/A|NV\\b|[A-Z/0]+[!?])|[#%]++[,;]|[#%]\t[^\t]*\t)\"?(?:[#%!]++|//)(.*)");

  private static final Pattern RULE = Pattern.compile("(?=.*[-=_*]{3})[-=_*+|:,;\\s]++|```\\w*");
  private static final Pattern END_COMMENT =
      Pattern.compile("(?<=\\d)[ \t]++(?:#|//|!) [^,;\t]*+$");
  private static final Pattern SPACE_BEFORE_QUOTE = Pattern.compile("(?<=^|[,;\t|]) ++\"");

  private static final Pattern TABS = Pattern.compile("\t[\t ]*+");

  private DelimitedText() {}

  static CellGrid split(TextFile file) {
    List<String> lines = new ArrayList<>(file.lines());
    Separator declared = takeDeclaration(lines);
    Map<Integer, String> comments = takeComments(lines);
    Separator separator =
        declared == null ? Separator.detect(file.name(), sample(lines)) : declared;
    CellGrid grid =
        new CellGrid(file.name(), separator, 3L * file.text().length() + 48L * lines.size());
    comments.forEach((line, text) -> grid.addComment(line, separator.roughly(head(text))));
    for (int i = 0; i < lines.size(); i++) {
      checkWidth(grid, i + 1, lines.get(i));
    }
    if (separator == Separator.SPACES) {
      splitAtSpaces(lines, grid);
    } else {
      splitAtMarks(separator == Separator.TAB ? withoutAligningTabs(lines) : lines, grid);
    }
    return grid;
  }

  private static @Nullable Separator takeDeclaration(List<String> lines) {
    Matcher declaration = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!declaration.matches()) {
      return null;
    }
    lines.set(0, "");
    char mark = declaration.group(1).charAt(0);
    return Arrays.stream(Separator.values())
        .filter(s -> s.mark() == mark)
        .findFirst()
        .orElseThrow();
  }

  /** Blanks comments and ruled lines, so that the others keep their numbers. */
  private static Map<Integer, String> takeComments(List<String> lines) {
    Map<Integer, String> comments = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty()) {
        continue;
      }
      Matcher comment = Character.isLetterOrDigit(line.charAt(0)) ? null : COMMENT.matcher(line);
      if (comment != null && comment.matches()) {
        if (comments.size() < COMMENTS_KEPT) {
          comments.put(i + 1, comment.group(1));
        }
        lines.set(i, "");
      } else if (comment != null
          && !Character.isDigit(line.charAt(line.length() - 1))
          && RULE.matcher(line).matches()) {
        lines.set(i, "");
      } else if (line.length() < SAMPLE_LINE_LENGTH
          && (line.contains("# ") || line.contains("// ") || line.contains("! "))) {
        lines.set(i, END_COMMENT.matcher(line).replaceFirst(""));
      }
    }
    return comments;
  }

  private static List<String> sample(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank())
        .limit(SAMPLE_LINES)
        .map(line -> Numbers.ascii(line.substring(0, Math.min(line.length(), SAMPLE_LINE_LENGTH))))
        .toList();
  }

  private static String head(String comment) {
    return comment.substring(0, Math.min(comment.length(), 100_000));
  }

  /** Counts before splitting, as a line of tiny cells takes many times its size once split. */
  private static void checkWidth(CellGrid grid, int number, String line) {
    if (line.length() > 100_000) {
      char mark = grid.separator().mark();
      long cells =
          IntStream.range(1, line.length())
              .filter(
                  i ->
                      mark == ' '
                          ? line.charAt(i) <= ' ' && line.charAt(i - 1) > ' '
                          : line.charAt(i) == mark)
              .count();
      Limits.check(grid.where(number), "columns", cells, Limits.COLUMNS);
      Limits.checkMemory(grid.name(), 200 * cells);
    }
  }

  /** Where every row fills the same number of cells, extra tabs only align them. */
  private static List<String> withoutAligningTabs(List<String> lines) {
    if (lines.stream().noneMatch(line -> line.contains("\t\t") || line.startsWith("\t"))) {
      return lines;
    }
    boolean even =
        lines.stream()
                .filter(line -> line.contains("\t") && !line.isBlank())
                .map(line -> TABS.splitAsStream(line.strip()).count())
                .distinct()
                .count()
            == 1;
    if (even) {
      lines.replaceAll(line -> TABS.matcher(line.strip()).replaceAll("\t"));
    }
    return lines;
  }

  private static void splitAtSpaces(List<String> lines, CellGrid grid) {
    for (int i = 0; i < lines.size(); i++) {
      grid.add(i + 1, Separator.words(lines.get(i)));
    }
    grid.keepLines(lines);
  }

  private static void splitAtMarks(List<String> lines, CellGrid grid) {
    lines.replaceAll(
        line -> line.contains(" \"") ? SPACE_BEFORE_QUOTE.matcher(line).replaceAll("\"") : line);
    CsvRecordHandler cells =
        CsvRecordHandler.of(
            limits -> limits.maxFields(Limits.COLUMNS + 1).maxFieldSize(Limits.LINE_LENGTH));
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(grid.separator().mark())
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .build(cells, String.join("\n", lines))) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        refuseOpenQuote(grid, line, record.getFields());
        grid.add(line, record.getFields());
      }
    } catch (CsvParseException | IOException e) {
      throw grid.error(line + 1, "the row cannot be split into cells: check its quotation marks");
    }
  }

  /** A quote that is never closed swallows the rows below it, which would then go missing. */
  private static void refuseOpenQuote(CellGrid grid, int line, List<String> cells) {
    for (String cell : cells) {
      int feed = cell.indexOf('\n');
      if (feed >= 0
          && cell.substring(feed).chars().filter(c -> c == grid.separator().mark()).count()
              >= Math.max(1, cells.size() - 1)) {
        throw grid.error(line, "a quotation mark opens here and is not closed in its row");
      }
    }
  }
}
