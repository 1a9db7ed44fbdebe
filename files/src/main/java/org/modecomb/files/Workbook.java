package org.modecomb.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;

/** Reads the sheets of an xlsx file. Loaded only when needed. */
final class Workbook {
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dmyh]");

  private Workbook() {}

  /** Returns the sheet of this name, or else every visible sheet that holds anything. */
  static Map<String, CellGrid> sheets(Path file, @Nullable String chosen) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      List<Sheet> all = book.getSheets().toList();
      Map<String, CellGrid> grids = new LinkedHashMap<>();
      long held = 0;
      for (Sheet sheet : all) {
        if (chosen == null ? isVisible(sheet) : sheet.getName().equalsIgnoreCase(chosen)) {
          CellGrid grid =
              read(sheet, new CellGrid(file + "#" + sheet.getName(), Separator.SHEET, held));
          held = grid.bytes();
          if (chosen != null || !grid.rows().isEmpty()) {
            grids.put(sheet.getName(), grid);
          }
        }
      }
      if (chosen != null && grids.isEmpty()) {
        throw InputException.unknown(
            "sheet of " + file, chosen, all.stream().map(Sheet::getName).toList());
      }
      return grids;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage through many kinds of unchecked exception.
      throw new InputException(file + " is a damaged workbook: open it and save it again", e);
    }
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() != SheetVisibility.HIDDEN
        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN;
  }

  private static CellGrid read(Sheet sheet, CellGrid grid) throws IOException {
    try (var rows = sheet.openStream()) {
      rows.forEach(row -> grid.add(row.getRowNum(), row.stream().map(Workbook::text).toList()));
    }
    return grid;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return shown(number, cell.getDataFormatString());
    }
    if (value == null && cell.getFormula() != null) {
      return "#formula with no saved value";
    }
    return Objects.toString(value == null ? cell.getRawValue() : value, "");
  }

  /** Keeps every digit, and what the format says of the meaning: a percentage or a date. */
  private static String shown(BigDecimal number, @Nullable String format) {
    String codes = format == null ? "" : FORMAT_LITERALS.matcher(format).replaceAll("");
    if (DATE_FORMAT.matcher(codes).find()) {
      return "#date " + number;
    }
    boolean percent = codes.contains("%");
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    BigDecimal shortest =
        BigDecimal.valueOf(value).scaleByPowerOfTen(percent ? 2 : 0).stripTrailingZeros();
    return (Math.abs(shortest.scale()) < 20 ? shortest.toPlainString() : shortest.toString())
        + (percent ? "%" : "");
  }
}
