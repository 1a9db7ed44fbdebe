package org.modecomb.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML as events, so that no object is ever built from a tag. Loaded only when needed. */
final class YamlReader {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  /** A no-break space after a key or in an indent, as text pasted from a web page has. */
  private static final Pattern PASTED_SPACE = Pattern.compile("(?m)(?:(?<=[:-])|^|\\G)\\u00A0");

  private final NodeBuilder tree;
  private final Map<String, Node> anchors = new HashMap<>();

  private YamlReader(String name) {
    tree = new NodeBuilder(name);
  }

  static Node read(String name, String text) {
    YamlReader reader = new YamlReader(name);
    // One buffer for the whole text: the parser copies its buffer at each refill.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Limits.DOCUMENT_BYTES)
            .setBufferSize(text.length() + 1)
            .build();
    Limits.checkMemory(name, 12L * text.length());
    try {
      new Parse(settings)
          .parseString(PASTED_SPACE.matcher(text).replaceAll(" "))
          .forEach(reader::accept);
    } catch (MarkedYamlEngineException e) {
      throw reader.tree.error(line(e.getProblemMark()), "not valid YAML: " + cause(e));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(name + " is not valid YAML: " + e.getMessage(), e);
    }
    return reader.tree.finish();
  }

  private void accept(Event event) {
    int line = line(event.getStartMark());
    switch (event.getEventId()) {
      case MappingStart -> remember(event, tree.startMap(line));
      case SequenceStart -> remember(event, tree.startList(line));
      case MappingEnd, SequenceEnd -> tree.end();
      case Scalar -> scalar((ScalarEvent) event, line);
      case Alias -> alias(((AliasEvent) event).getAlias().getValue(), line);
      default -> {}
    }
  }

  private void scalar(ScalarEvent event, int line) {
    String text = event.getValue();
    if (event
        .getTag()
        .filter(tag -> !tag.matches("tag:yaml.org,2002:(str|int|float|bool)"))
        .isPresent()) {
      throw tree.error(line, "YAML tags are not read. Put text that starts with ! in quotes");
    }
    if (!tree.expectsKey()) {
      remember(event, tree.scalar(event.isPlain() && NULLS.contains(text) ? null : text, line));
    } else if (text.equals("<<")) {
      throw tree.error(line, "YAML's merge key << is not read: write the keys out");
    } else {
      tree.key(text, line);
    }
  }

  private void alias(String name, int line) {
    Node original = anchors.get(name);
    if (original == null) {
      throw tree.error(
          line,
          TextFile.quote("*" + name)
              + " refers to no anchor. Put text that starts with * in quotes");
    }
    tree.repeat(original, line);
  }

  private void remember(Event event, Node node) {
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(1);
  }

  private static String cause(MarkedYamlEngineException e) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    if (problem.contains("TAB")) {
      return "it holds a tab. Indent with spaces";
    }
    if (context.contains("alias")) {
      return "put text that starts with * in quotes";
    }
    if (context.contains("double-quoted") && problem.contains("escape")) {
      return "a backslash in double quotes is an escape. Use single quotes, or / in a path";
    }
    return problem;
  }
}
