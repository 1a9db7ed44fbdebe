package org.modecomb.cli.server;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.job.JobResult;
import org.modecomb.report.Sheet;
import org.modecomb.spi.NoteLog;

/** Packs a job's results for Python, with each column of numbers as one array. */
final class ResultMessage {
  private ResultMessage() {}

  static Map<String, Object> of(JobResult result, NoteLog notes) {
    Map<String, Object> message = new HashMap<>();
    message.put(
        "sheets",
        result.report().sheets().stream()
            .map(
                sheet -> {
                  Sheet summary = sheet.summary();
                  return Map.of(
                      "name", sheet.name(),
                      "columns", columns(sheet),
                      "title", summary.title(),
                      "summary", summary.equals(sheet) ? false : columns(summary));
                })
            .toList());
    message.put("facts", result.facts());
    message.put("files", result.written().stream().map(Path::toString).toList());
    result.analysis().ifPresent(results -> message.put("spectra", PlotData.spectra(results)));
    result
        .model()
        .ifPresent(
            model -> message.put("shapes", PlotData.shapes(model, result.analysis().isEmpty())));
    message.put("warnings", notes.warnings());
    message.put("assumptions", notes.assumptions());
    return message;
  }

  private static Map<String, Object> columns(Sheet sheet) {
    List<Cells> cells = sheet.columns().stream().map(name -> new Cells()).toList();
    sheet.forEachRow(
        row -> {
          for (int c = 0; c < cells.size(); c++) {
            cells.get(c).add(row[c]);
          }
        });
    Map<String, Object> columns = new LinkedHashMap<>();
    for (int c = 0; c < cells.size(); c++) {
      columns.put(sheet.columns().get(c), cells.get(c).packed());
    }
    return columns;
  }

  /** One column, which holds numbers until its first text comes. */
  private static final class Cells {
    private double[] numbers = new double[16];
    private int count;
    private boolean whole = true;
    private @Nullable StringBuilder text;

    void add(@Nullable Object cell) {
      if (text == null && (cell == null || cell instanceof Number)) {
        numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
        numbers[count++] = cell instanceof Number number ? number.doubleValue() : Double.NaN;
        whole &= cell instanceof Integer || cell instanceof Long;
        return;
      }
      if (text == null) {
        text = new StringBuilder();
        for (int i = 0; i < count; i++) {
          append(text, numbers[i] == (long) numbers[i] ? (Object) (long) numbers[i] : numbers[i]);
        }
      }
      append(text, cell);
    }

    /** Each text ends with the character 0, so that Python splits them all at once. */
    private static void append(StringBuilder text, @Nullable Object cell) {
      boolean empty = cell == null || (cell instanceof Double number && number.isNaN());
      text.append(empty ? "" : String.valueOf(cell).replace('\0', '?')).append('\0');
    }

    List<Object> packed() {
      return text != null
          ? List.of("text", text.toString())
          : List.of(whole && count > 0 ? "whole" : "real", Arrays.copyOf(numbers, count));
    }
  }
}
