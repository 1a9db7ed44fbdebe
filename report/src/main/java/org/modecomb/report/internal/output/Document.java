package org.modecomb.report.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.spi.ResultFile;

/** All that a command found, for the writers to put in any format. */
public final class Document {
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Sheet> summaries = new HashMap<>();
  private final List<ResultFile> files = new ArrayList<>();
  private final List<Object> subjects = new ArrayList<>();

  /** States something that every reader needs, such as the units. */
  public Document fact(String label, String text) {
    facts.put(label, text);
    return this;
  }

  /** Adds a sheet. The first is the one that CSV on standard output holds by default. */
  public Document sheet(Sheet sheet) {
    sheets.add(sheet);
    return this;
  }

  /** Adds a sheet, with a short form of it for people. */
  public Document sheet(Sheet sheet, Sheet summary) {
    summaries.put(sheet.name(), summary);
    return sheet(sheet);
  }

  /** Adds a file for {@code --out} to write. */
  public Document file(ResultFile file) {
    files.add(file);
    return this;
  }

  /** Attaches results that the report draws. */
  public Document subject(Object subject) {
    subjects.add(subject);
    return this;
  }

  public Map<String, String> facts() {
    return facts;
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  public Sheet summaryOf(Sheet sheet) {
    return summaries.getOrDefault(sheet.name(), sheet);
  }

  public List<ResultFile> files() {
    return files;
  }

  public <T> Optional<T> subject(Class<T> type) {
    return subjects.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
