package org.modecomb.engine.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Which of a table's own columns name an item, such as a storey or a joint, and which hold peaks.
 *
 * @param labels empty in the wide layout, where each response has a column of its own
 */
record ResponseNames(List<Column> labels, List<Column> values) {
  /** Columns that name an item even when they hold numbers. */
  private static final Pattern ITEM =
      Pattern.compile(
          "(stor[e]?y|floor|level|joint|node|point|frame|member|bar|beam|column|brace|pier|spandrel|wall|link|area|shell|plate|solid"
              + "|element|elem|object|obj|item|label|unique|section|sectioncut|diaphragm|support|response|end|gp|)"
              + "(elem|element|object|label|name|id|no|nr|num|number)?|(elem|obj)?(station|sta)|loc|location|position|distance|elevation");

  /** What describes a mode rather than a response to the ground motion. */
  private static final Pattern MODAL_PROPERTY =
      Pattern.compile(
          ".*particip.*|.*(modal|effective|eff|cum|cumulative|generali[sz]ed)mass.*|.*mass(ratio|fraction|percent|pct|part).*|mass[xyz]?"
              + "|meff[xyz]?|eigenvalue|(gamma|γ)[xyz]?|modalstiff(ness)?");

  private static final Pattern COORDINATE =
      Pattern.compile(
          "(global|centroid|coord|coordinate|position|pos)?[xyz](coord|coordinate|c[cmr]m?|pos|position)?");

  private static final Pattern REMARK = Pattern.compile("|(remark|comment|note)s?");

  private static final Pattern FAULTY_NUMBER = Pattern.compile("#.*|(?i:nan)|[-+]?\\d*[.,]\\d.*");

  private static final int MOST_LISTED = 12;
  private static final int SAMPLE_ROWS = 100;

  static ResponseNames of(Roles roles, List<Entry> entries, Notes notes) {
    Table table = roles.table();
    if (table.find("sum ux").isPresent() || table.find("u1 amp").isPresent()) {
      throw new InputException(
          table.name()
              + " describes the modes, but holds no responses. Give it as --periods, beside a table of results");
    }
    List<Column> columns = withoutProperties(roles, entries, notes);
    boolean repeats =
        entries.stream().map(entry -> identity(roles, entry)).distinct().count() < entries.size();
    int stride = 1 + entries.size() / SAMPLE_ROWS;
    List<Entry> sample =
        IntStream.iterate(0, i -> i < entries.size(), i -> i + stride)
            .mapToObj(entries::get)
            .toList();
    List<Column> labels = new ArrayList<>();
    List<Column> values = new ArrayList<>();
    for (Column column : columns) {
      boolean text =
          2 * sample.stream().filter(entry -> holdsNumber(table, entry.row(), column)).count()
              < sample.size();
      boolean item =
          (text || ITEM.matcher(column.key()).matches()) && !REMARK.matcher(column.key()).matches();
      if (item
          && (repeats
              || (ITEM.matcher(column.key()).matches() && isConstant(table, entries, column)))) {
        labels.add(column);
      } else if (text && entries.stream().noneMatch(entry -> table.isNumber(entry.row(), column))) {
        notes.warn(table.name() + ": " + column + " holds no numbers, and is left out");
      } else {
        values.add(column);
      }
    }
    ResponseNames responses =
        new ResponseNames(labels, values).withoutCoordinates(roles, entries, notes);
    responses.check(table, notes);
    responses.warnOfMisnamed(roles, entries, notes);
    return responses;
  }

  /** Leaves out columns named like coordinates that keep each item's value in every mode. */
  private ResponseNames withoutCoordinates(Roles roles, List<Entry> entries, Notes notes) {
    Table table = roles.table();
    List<Column> fixed =
        values.stream()
            .filter(
                column ->
                    COORDINATE.matcher(column.key()).matches()
                        && isFixedForEachItem(table, entries, column))
            .toList();
    boolean allZero =
        fixed.stream()
            .allMatch(
                column ->
                    entries.stream()
                        .noneMatch(entry -> table.text(entry.row(), column).matches(".*[1-9].*")));
    if (allZero || fixed.size() == values.size()) {
      return this;
    }
    notes.assume(
        table.name() + ": the same in every mode, and so taken as coordinates: " + list(fixed));
    return new ResponseNames(
        labels, values.stream().filter(column -> !fixed.contains(column)).toList());
  }

  private boolean isFixedForEachItem(Table table, List<Entry> entries, Column column) {
    Map<String, String> byItem = new HashMap<>();
    for (Entry entry : entries) {
      String cell = table.text(entry.row(), column);
      if (!byItem.computeIfAbsent(item(table, entry.row()), item -> cell).equals(cell)) {
        return false;
      }
    }
    return byItem.size() < entries.size();
  }

  /**
   * A cell that starts as a number counts, so that a bad one is refused and not taken as a name.
   */
  private static boolean holdsNumber(Table table, int row, Column column) {
    return table.isNumber(row, column) || FAULTY_NUMBER.matcher(table.text(row, column)).matches();
  }

  private static List<Object> identity(Roles roles, Entry entry) {
    Column timing = roles.timings().keySet().stream().findFirst().orElse(null);
    return List.of(
        entry.axis(),
        entry.mode() == Entry.UNNUMBERED ? roles.text(entry.row(), timing) : entry.mode());
  }

  private static boolean isConstant(Table table, List<Entry> entries, Column column) {
    // pandas saves the label 9 as 9.0.
    return entries.size() > 1
        && !table
            .text(entries.get(0).row(), column)
            .replaceFirst("[.,]0$", "")
            .matches(".*[.,].*|-?0")
        && entries.stream().map(entry -> table.text(entry.row(), column)).distinct().count() == 1;
  }

  private static List<Column> withoutProperties(Roles roles, List<Entry> entries, Notes notes) {
    Table table = roles.table();
    boolean export =
        roles.loadCase() != null
            && (roles.stepType() != null
                || roles.caseType() != null
                || roles.loadCase().key().equals("loadcasecombo"));
    List<Column> kept = new ArrayList<>();
    List<Column> dropped = new ArrayList<>();
    for (Column column : roles.others()) {
      boolean coordinate = export && column.key().matches("(global)?[xyz]|steplabel");
      boolean index =
          column.index() == 0
              && column.header().isEmpty()
              && entries.stream()
                  .allMatch(entry -> table.text(entry.row(), column).matches("\\d+"));
      (coordinate || index || MODAL_PROPERTY.matcher(column.key()).matches() ? dropped : kept)
          .add(column);
    }
    if (!dropped.isEmpty()) {
      notes.warn(
          table.name() + ": not taken as responses: " + list(dropped) + ". Rename any that is one");
    }
    return kept;
  }

  private void check(Table table, Notes notes) {
    if (values.isEmpty()) {
      throw new InputException(table.name() + " has no column of responses");
    }
    Set<String> names = new HashSet<>();
    for (Column column : values) {
      if (column.header().isEmpty() || !names.add(column.header())) {
        throw new InputException(
            table.name()
                + ": "
                + column
                + (column.header().isEmpty() ? " has no name" : " appears twice")
                + ". Give each response a name of its own");
      }
    }
    notes.assume(
        table.name()
            + ": the responses are "
            + list(values)
            + (labels.isEmpty() ? "" : ", for each " + list(labels)));
  }

  /** A reserved column under another name would change every result. */
  private void warnOfMisnamed(Roles roles, List<Entry> entries, Notes notes) {
    Table table = roles.table();
    for (Column column : labels) {
      if (roles.direction() == null
          && entries.stream()
              .allMatch(entry -> table.text(entry.row(), column).matches("[xyzXYZ]"))) {
        notes.warn(
            table.name()
                + ": "
                + column
                + " is taken as part of the responses' names. If it is the direction of excitation, name it 'direction'");
      }
    }
    for (Column column : values) {
      String first = table.text(entries.get(0).row(), column);
      if (roles.damping() == null
          && entries.size() > 1
          && (first.endsWith("%") || first.matches("0[.,](0[1-9]|1)\\d*"))
          && entries.stream().allMatch(entry -> table.text(entry.row(), column).equals(first))) {
        notes.warn(
            table.name()
                + ": "
                + column
                + " is "
                + first
                + " in every row, but is taken as a response. If it is the damping, name it 'damping'");
      }
    }
  }

  /** Returns the item that a row belongs to, which is nothing in the wide layout. */
  String item(Table table, int row) {
    return labels.stream()
        .map(label -> Normalizer.normalize(table.text(row, label), Normalizer.Form.NFC))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining("/"));
  }

  String name(String item, Column value) {
    if (item.isEmpty()) {
      return value.header();
    }
    return values.size() == 1 && value.key().matches("value|peak|result")
        ? item
        : item + "/" + value.header();
  }

  private static String list(List<Column> columns) {
    String listed =
        columns.stream()
            .limit(MOST_LISTED)
            .map(
                column ->
                    column.header().isEmpty() ? column.toString() : TextFile.quote(column.header()))
            .collect(Collectors.joining(", "));
    return listed
        + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
  }
}
