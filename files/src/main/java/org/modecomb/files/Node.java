package org.modecomb.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * A value in a JSON or YAML file, which knows where it stands. A scalar keeps the text that was
 * typed and takes its type from the accessor, so YAML's {@code no}, {@code 010} and {@code 1:11}
 * never turn into something else.
 */
public final class Node {
  private final String file;
  private final @Nullable Node parent;
  private final int line;

  /** The key as typed, or the position in a list, from 1. */
  private final Object step;

  private final Content content;

  sealed interface Content {}

  record Empty() implements Content {}

  record Scalar(String text) implements Content {}

  record Items(List<Node> nodes) implements Content {}

  record Fields(Map<String, Node> nodes) implements Content {}

  Node(String file, @Nullable Node parent, Object step, int line, Content content) {
    this.file = file;
    this.parent = parent;
    this.step = step;
    this.line = line;
    this.content = content;
  }

  /** Reads JSON if the file's name ends in .json, and otherwise YAML, of which JSON is a part. */
  public static Node read(Path file, Notes notes) {
    String name = file.toString();
    TextFile text = TextFile.decode(name, TextFile.bytes(file, Limits.DOCUMENT_BYTES), notes);
    return name.toLowerCase(Locale.ROOT).endsWith(".json")
        ? json(name, text.text())
        : yaml(name, text.text());
  }

  public static Node json(String name, String text) {
    return JsonReader.read(name, text);
  }

  public static Node yaml(String name, String text) {
    try {
      return YamlReader.read(name, text);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          name
              + ": reading YAML needs the library org.snakeyaml:snakeyaml-engine. Add it, or use JSON",
          e);
    }
  }

  public boolean isMap() {
    return content instanceof Fields;
  }

  public boolean isList() {
    return content instanceof Items;
  }

  public boolean isScalar() {
    return content instanceof Scalar;
  }

  public boolean isNull() {
    return content instanceof Empty;
  }

  public boolean isNumber() {
    return content instanceof Scalar scalar && Numbers.isNumber(scalar.text());
  }

  /** Returns a map's value, or refuses a map without it. */
  public Node get(String key) {
    Node value = lookUp(key);
    if (value == null) {
      throw error("'" + key + "' is missing");
    }
    if (value.isNull()) {
      throw value.error("needs a value");
    }
    return value;
  }

  /** Returns a map's value, unless it is absent or null. Case is ignored, and _ stands for -. */
  public Optional<Node> find(String key) {
    return Optional.ofNullable(lookUp(key)).filter(value -> !value.isNull());
  }

  private @Nullable Node lookUp(String key) {
    Node exact = fields().get(key);
    if (exact != null) {
      return exact;
    }
    String wanted = folded(key);
    return fields().values().stream()
        .filter(v -> folded(v.key()).equals(wanted))
        .findFirst()
        .orElse(null);
  }

  /** Returns a map's keys as they were typed, in order. */
  public List<String> keys() {
    return List.copyOf(fields().keySet());
  }

  public Node allowOnly(String... known) {
    return allowOnly(List.of(known));
  }

  /** Refuses a map with any other key, or with two spellings of one, and returns it. */
  public Node allowOnly(Collection<String> known) {
    Set<String> allowed = known.stream().map(Node::folded).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (Node value : fields().values()) {
      String key = folded(value.key());
      if (!allowed.contains(key)) {
        String advice = InputException.unknown("key", value.key(), known).getMessage();
        throw new InputException(file + ", line " + value.line + ": " + advice);
      }
      if (!seen.add(key)) {
        throw value.error("this key is given twice: keep one");
      }
    }
    return this;
  }

  public List<Node> items() {
    if (content instanceof Items items) {
      return Collections.unmodifiableList(items.nodes());
    }
    throw expected("a list");
  }

  /** Returns a list's items, or this value as a list of one. */
  public List<Node> itemsOrSelf() {
    return isList() ? items() : List.of(this);
  }

  /** Returns any scalar as it was typed, without spaces around it. */
  public String text() {
    if (content instanceof Scalar scalar) {
      return scalar.text().strip();
    }
    throw expected("a single value");
  }

  /** Returns a finite number. One in quotes counts. */
  public double number() {
    double value = content instanceof Scalar scalar ? Numbers.parse(scalar.text()) : Double.NaN;
    if (Double.isNaN(value)) {
      boolean comma = isScalar() && Numeral.isNumber(text());
      throw expected(comma ? "a number with a decimal point and no separators" : "a finite number");
    }
    return value;
  }

  public int integer() {
    double value = number();
    if (value != (int) value) {
      throw expected("a whole number");
    }
    return (int) value;
  }

  public boolean bool() {
    return switch (isScalar() ? text().toLowerCase(Locale.ROOT) : "") {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false");
    };
  }

  public double[] numbers() {
    return items().stream().mapToDouble(Node::number).toArray();
  }

  /** Returns the file, line and field, as in "a.json, line 7, storeys[2].mass". */
  public String where() {
    return file + ", line " + line + (parent == null ? "" : ", " + field());
  }

  /** Returns a refusal of this value. */
  public InputException error(String problem) {
    return new InputException(where() + ": " + problem);
  }

  Content content() {
    return content;
  }

  private String key() {
    return step.toString();
  }

  private String field() {
    if (parent == null) {
      return "";
    }
    String outer = parent.field();
    return step instanceof Integer
        ? outer + "[" + step + "]"
        : (outer.isEmpty() ? "" : outer + ".") + step;
  }

  private Map<String, Node> fields() {
    if (content instanceof Fields fields) {
      return fields.nodes();
    }
    throw expected("keys with values");
  }

  private InputException expected(String what) {
    String other = isMap() ? "keys with values" : isList() ? "a list" : "nothing";
    String found = content instanceof Scalar scalar ? TextFile.quote(scalar.text()) : other;
    return error("expected " + what + ", but found " + found);
  }

  private static String folded(String key) {
    return Numbers.ascii(key).strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }
}
