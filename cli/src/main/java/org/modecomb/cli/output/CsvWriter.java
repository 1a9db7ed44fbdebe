package org.modecomb.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as RFC 4180 CSV in UTF-8, with numbers that read back exactly. */
public final class CsvWriter {
  private static final int FLUSH_AT = 1 << 16;
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvWriter() {}

  public static void write(Sheet sheet, OutputStream out) {
    StringBuilder text = new StringBuilder();
    append(text, sheet.columns().toArray());
    sheet
        .rows()
        .forEach(
            row -> {
              append(text, row);
              if (text.length() > FLUSH_AT) {
                flush(text, out);
              }
            });
    flush(text, out);
  }

  private static void append(StringBuilder text, @Nullable Object[] row) {
    for (int c = 0; c < row.length; c++) {
      Object cell = row[c];
      if (c > 0) {
        text.append(',');
      }
      if (cell instanceof String string) {
        appendText(text, string);
      } else if (cell instanceof Double number) {
        // Adding zero turns -0.0 into 0.0.
        text.append(number.isNaN() ? "" : NumberOutput.toString(number + 0.0, true));
      } else if (cell instanceof Number) {
        text.append(cell);
      } else if (cell != null) {
        appendText(text, cell.toString());
      }
    }
    text.append('\n');
  }

  private static void appendText(StringBuilder text, String cell) {
    String visible = cell.stripLeading();
    // A leading apostrophe keeps a spreadsheet from running the text as a formula.
    boolean formula =
        !visible.isEmpty()
            && (FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0
                || FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0);
    String safe = formula ? "'" + cell : cell;
    if (needsQuotes(safe)) {
      text.append('"').append(safe.replace("\"", "\"\"")).append('"');
    } else {
      text.append(safe);
    }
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

  private static void flush(StringBuilder text, OutputStream out) {
    try {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
