package org.modecomb.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;

/** Builds the tree from a parser's events, and holds JSON and YAML to the same limits. */
final class NodeBuilder {
  private static final int HEAP_PER_VALUE = 110;

  private final String file;
  private final Deque<Node> open = new ArrayDeque<>();
  private @Nullable Node root;
  private @Nullable String key;
  private int keyLine;
  private long values;

  NodeBuilder(String file) {
    this.file = file;
  }

  boolean expectsKey() {
    return key == null && !open.isEmpty() && open.peek().isMap();
  }

  void key(String name, int line) {
    key = name;
    keyLine = line;
  }

  Node scalar(@Nullable String text, int line) {
    return add(text == null ? new Node.Empty() : new Node.Scalar(text), line);
  }

  Node startMap(int line) {
    return start(new Node.Fields(new LinkedHashMap<>()), line);
  }

  Node startList(int line) {
    return start(new Node.Items(new ArrayList<>()), line);
  }

  void end() {
    open.pop();
  }

  /** Adds a copy of an earlier value, for a YAML alias. */
  void repeat(Node original, int line) {
    if (open.contains(original)) {
      throw error(line, "an alias refers to a value that contains it");
    }
    if (original.content() instanceof Node.Fields fields) {
      startMap(line);
      fields
          .nodes()
          .forEach(
              (name, value) -> {
                key(name, line);
                repeat(value, line);
              });
      end();
    } else if (original.isList()) {
      startList(line);
      original.items().forEach(item -> repeat(item, line));
      end();
    } else {
      add(original.content(), line);
    }
  }

  Node finish() {
    if (root == null || root.isNull()) {
      throw new InputException(file + " is empty");
    }
    return root;
  }

  InputException error(int line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem);
  }

  private Node start(Node.Content content, int line) {
    Limits.check(file, "levels of nesting", open.size() + 1L, Limits.NESTING);
    Node node = add(content, line);
    open.push(node);
    return node;
  }

  private Node add(Node.Content content, int line) {
    if (++values % 4096 == 0) {
      Limits.check(file, "values", values, Limits.DOCUMENT_VALUES);
      Limits.checkMemory(file, values * HEAP_PER_VALUE);
    }
    Node parent = open.peek();
    if (parent == null) {
      if (root != null) {
        throw error(line, "a second document starts here, but a file holds only one");
      }
      root = new Node(file, null, "", line, content);
      return root;
    }
    if (parent.content() instanceof Node.Items items) {
      Node item = new Node(file, parent, items.nodes().size() + 1, line, content);
      items.nodes().add(item);
      return item;
    }
    return addField(parent, content, line);
  }

  private Node addField(Node parent, Node.Content content, int line) {
    String name = key;
    if (name == null) {
      throw error(line, "a key must be plain text");
    }
    key = null;
    Node value = new Node(file, parent, name, keyLine, content);
    if (((Node.Fields) parent.content()).nodes().put(name, value) != null) {
      throw error(keyLine, "the key " + TextFile.quote(name) + " is given twice: keep one");
    }
    return value;
  }
}
