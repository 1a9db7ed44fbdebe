package org.modecomb.report.internal.page;

import java.util.List;
import java.util.Map;
import org.modecomb.report.Sheet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResultFile;

/**
 * One kind of result as a report presents it: its facts, its sheets and its part of the page. To
 * present a new kind, implement this in a file of its own, and give {@code Report.Builder} a method
 * that adds it. {@code ContributionsTopic} is a short example.
 */
public interface Topic {
  /** Returns the lines that the terminal, the JSON and the report all state, by their labels. */
  default Map<String, String> facts(UnitLabels units) {
    return Map.of();
  }

  /** Returns its tables. Every run calls this, so their rows must wait until they are read. */
  default List<Sheet> sheets() {
    return List.of();
  }

  /** Returns further files for a results folder. */
  default List<ResultFile> files(Notes notes) {
    return List.of();
  }

  /** Adds its sections, and its lines on the first page. By default, its sheets' summaries. */
  default void addTo(Page page) {
    sheets()
        .forEach(
            sheet ->
                page.section(Page.Part.RESULTS, Wording.sentence(sheet.name()))
                    .add(PageTable.of(sheet.summary())));
  }

  static Topic ofSheet(Sheet sheet) {
    return new Topic() {
      @Override
      public List<Sheet> sheets() {
        return List.of(sheet);
      }
    };
  }

  static Topic ofFact(String label, String text) {
    return new Topic() {
      @Override
      public Map<String, String> facts(UnitLabels units) {
        return Map.of(label, text);
      }
    };
  }
}
