package org.modecomb.report.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.Sheet;

/** Writes a sheet as RFC 4180 CSV in UTF-8, with numbers that read back exactly. */
public final class CsvWriter {
  private static final int FLUSH_AT = 1 << 16;
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  /** Each column's last text and its escaped form: most text repeats from row to row. */
  private final String[] lastTexts;

  private final String[] lastEscaped;

  private CsvWriter(int columns, OutputStream out) {
    this.out = out;
    lastTexts = new String[columns];
    lastEscaped = new String[columns];
  }

  public static void write(Sheet sheet, OutputStream out) {
    CsvWriter writer = new CsvWriter(sheet.columns().size(), out);
    writer.append(sheet.columns().toArray());
    sheet.forEachRow(writer::append);
    writer.flush();
  }

  private void append(@Nullable Object[] row) {
    for (int c = 0; c < row.length; c++) {
      Object cell = row[c];
      if (c > 0) {
        text.append(',');
      }
      if (cell instanceof Double number) {
        // Adding zero turns -0.0 into 0.0.
        text.append(number.isNaN() ? "" : NumberOutput.toString(number + 0.0, true));
      } else if (cell instanceof Number) {
        text.append(cell);
      } else if (cell != null) {
        appendText(c, cell.toString());
      }
    }
    text.append('\n');
    if (text.length() > FLUSH_AT) {
      flush();
    }
  }

  private void appendText(int column, String cell) {
    if (!cell.equals(lastTexts[column])) {
      lastTexts[column] = cell;
      lastEscaped[column] = escaped(cell);
    }
    text.append(lastEscaped[column]);
  }

  private static String escaped(String cell) {
    String visible = cell.stripLeading();
    // A leading apostrophe keeps a spreadsheet from running the text as a formula.
    boolean formula =
        !visible.isEmpty()
            && (FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0
                || FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0);
    String safe = formula ? "'" + cell : cell;
    return needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return true;
      }
    }
    return false;
  }

  private void flush() {
    try {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
