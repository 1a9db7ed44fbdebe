package org.modecomb.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files part by part, after ECMA-376. */
final class Workbooks {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /**
   * Takes each sheet's name and then its rows, with cells divided by bars. A number is stored as
   * one, with the format of a percentage or a date if it ends in % or @.
   */
  static Map<String, String> parts(String... namesAndRows) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < namesAndRows.length; i += 2) {
      String name = namesAndRows[i];
      sheets.append(
          "<sheet name='%s' sheetId='%s' r:id='rId%2$s' state='%s'/>"
              .formatted(name, i + 1, name.equals("Hidden") ? "hidden" : "visible"));
      links.append(
          "<Relationship Id='rId%s' Type='%s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
              .formatted(i + 1, RELATIONS));
      parts.put("xl/worksheets/sheet" + (i + 1) + ".xml", sheet(namesAndRows[i + 1]));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>"
                .formatted(TYPE)
            + "<Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
                .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(MAIN, RELATIONS, sheets));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='16'/></cellXfs></styleSheet>");
    return parts;
  }

  private static String sheet(String text) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    int row = 0;
    for (String line : text.lines().toList()) {
      xml.append("<row r='").append(++row).append("'>");
      char column = 'A';
      for (String cell : line.split("\\|", -1)) {
        xml.append(cell.isEmpty() ? "" : cell("" + column + row, cell));
        column++;
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String address, String text) {
    if (text.startsWith("=")) {
      return "<c r='%s'><f>%s</f></c>".formatted(address, text.substring(1));
    }
    if (text.matches("-?[\\d.]+[%@]?")) {
      int style = text.endsWith("%") ? 1 : text.endsWith("@") ? 2 : 0;
      return "<c r='%s' s='%s'><v>%s</v></c>"
          .formatted(address, style, text.replaceAll("[%@]", ""));
    }
    return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(address, text);
  }

  static Path write(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
