package org.modecomb.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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

  /** An object that a program gave in place of text, such as a spectrum. */
  record Given(Object object) implements Content {}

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

  /**
   * Returns an option's value that comes from the command line or a program, and so has no line.
   * Maps, lists and arrays of numbers become keys and items. Any other object is kept as it is.
   */
  public static Node option(String name, Object value) {
    return option(name, value, Path.of(""));
  }

  /** Returns such a value, whose relative paths start from a folder. */
  public static Node option(String name, Object value, Path folder) {
    // No message shows the file of a value without a line, so it serves only for its folder.
    String file = folder.resolve("options").toString();
    return given(new Node(file, null, "", 0, new Fields(Map.of())), name, value);
  }

  private static Node given(Node parent, Object step, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> fields = new LinkedHashMap<>();
      Node node = new Node(parent.file, parent, step, 0, new Fields(fields));
      map.forEach((key, item) -> fields.put("" + key, given(node, "" + key, item)));
      return node;
    }
    if (value instanceof double[] numbers) {
      return given(parent, step, Arrays.stream(numbers).boxed().toList());
    }
    if (value instanceof Collection<?> list) {
      List<Node> items = new ArrayList<>();
      Node node = new Node(parent.file, parent, step, 0, new Items(items));
      list.forEach(item -> items.add(given(node, items.size() + 1, item)));
      return node;
    }
    boolean scalar =
        value instanceof CharSequence
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof Enum
            || value instanceof Path;
    Content content =
        value == null ? new Empty() : scalar ? new Scalar(value.toString()) : new Given(value);
    return new Node(parent.file, parent, step, 0, content);
  }

  /** Returns a map of values that each keep their own place, such as a job and its overrides. */
  public static Node mapOf(Map<String, Node> values) {
    return new Node("", null, "", 0, new Fields(values));
  }

  /** Returns a map that stands at this value's place, and holds these values instead. */
  public Node withFields(Map<String, Node> values) {
    return new Node(file, parent, step, line, new Fields(values));
  }

  /** Returns a list that stands at this value's place, and holds these items instead. */
  public Node withItems(List<Node> items) {
    return new Node(file, parent, step, line, new Items(items));
  }

  /** Returns text that stands at this value's place, such as a part of it. */
  public Node withText(String text) {
    return new Node(file, parent, step, line, new Scalar(text));
  }

  /** Returns the text's parts between commas, each at this value's place. */
  public List<Node> splitAtCommas() {
    return Arrays.stream(text().split(",")).map(this::withText).toList();
  }

  /** Returns a list's items, a map's entries as a map each, or else this value alone. */
  public List<Node> entriesOrItems() {
    return isMap()
        ? fields().entrySet().stream()
            .map(entry -> entry.getValue().withFields(Map.of(entry.getKey(), entry.getValue())))
            .toList()
        : itemsOrSelf();
  }

  /** Returns the object that a program gave, if it is of this type. */
  public <T> Optional<T> object(Class<T> type) {
    return content instanceof Given given && type.isInstance(given.object())
        ? Optional.of(type.cast(given.object()))
        : Optional.empty();
  }

  /** Returns the folder from which this value's relative paths start: that of its file. */
  public Path folder() {
    return Objects.requireNonNullElse(Path.of(file).getParent(), Path.of(""));
  }

  /** Returns the text as a path, from {@link #folder()}. */
  public Path path() {
    try {
      return folder().resolve(text());
    } catch (InvalidPathException e) {
      throw error("is not a path: " + e.getReason());
    }
  }

  /** Reads the text with a parser, and adds this value's place to any refusal. */
  public <T> T parse(Function<String, T> parser) {
    String text = text();
    return at(() -> parser.apply(text));
  }

  /** Runs code that uses this value, and adds this value's place to any refusal that lacks one. */
  public <T> T at(Supplier<T> code) {
    try {
      return code.get();
    } catch (InputException e) {
      throw located(e);
    }
  }

  InputException located(InputException refusal) {
    return refusal instanceof Located || where().isEmpty() ? refusal : error(refusal.getMessage());
  }

  /** A refusal that already says where it is. */
  private static final class Located extends InputException {
    private static final long serialVersionUID = 1;

    Located(String message) {
      super(message);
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
    return fields().entrySet().stream()
        .filter(entry -> folded(entry.getKey()).equals(wanted))
        .map(Map.Entry::getValue)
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
    for (Map.Entry<String, Node> entry : fields().entrySet()) {
      Node value = entry.getValue();
      String key = folded(entry.getKey());
      if (!allowed.contains(key)) {
        String advice = InputException.unknown("key", entry.getKey(), known).getMessage();
        throw value.line == 0
            ? error(advice)
            : new Located(value.file + ", line " + value.line + ": " + advice);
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

  /** Returns the file, line and field, as in "a.json, line 7, storeys[2].mass", or the option. */
  public String where() {
    if (line == 0) {
      return parent == null ? "" : "--" + field();
    }
    return file + ", line " + line + (parent == null ? "" : ", " + field());
  }

  /** Returns a refusal of this value. */
  public InputException error(String problem) {
    return new Located(where().isEmpty() ? problem : where() + ": " + problem);
  }

  Content content() {
    return content;
  }

  private String field() {
    if (parent == null) {
      return "";
    }
    String outer = parent.field();
    return step instanceof Integer
        ? outer + (line == 0 ? "" : "[" + step + "]")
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
    if (content instanceof Given given) {
      found = "an object of the class " + given.object().getClass().getSimpleName();
    }
    return error("expected " + what + ", but found " + found);
  }

  private static String folded(String key) {
    return Numbers.ascii(key).strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }
}
