package org.modecomb.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads JSON, with the comments and trailing commas of files that people edit. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          // So that NaN is refused by the accessor, which names the field.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private JsonReader() {}

  static Node read(String name, String text) {
    NodeBuilder tree = new NodeBuilder(name);
    try (JsonParser parser = FACTORY.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        switch (token) {
          case START_OBJECT -> tree.startMap(line);
          case START_ARRAY -> tree.startList(line);
          case END_OBJECT, END_ARRAY -> tree.end();
          case FIELD_NAME -> tree.key(parser.currentName(), line);
          case VALUE_NULL -> tree.scalar(null, line);
          default -> tree.scalar(parser.getText(), line);
        }
      }
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw tree.error(line, "not valid JSON: " + cause(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tree.finish();
  }

  /** Leaves out the parser's advice to programmers. */
  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.contains("character escape")) {
      return "a backslash must be doubled. In a path, write / instead";
    }
    return message.replaceFirst(
        "(?s)\\s*(\\((start marker|for \\w+ starting)|: enable `|, from `).*", "");
  }
}
