package org.modecomb.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.modecomb.files.Binder;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.values.Schema;
import org.modecomb.tests.Needs;

/** Makes the schema of job files from the records of options, and holds the shipped one to it. */
class JobSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void theShippedSchemaIsThatOfTheOptions() throws IOException {
    Path made = Files.writeString(Needs.root().resolve("tests/target/job.schema.json"), schema());
    assertThat(Needs.root().resolve("schemas/job.schema.json"))
        .as("the options have changed: copy " + made)
        .hasSameTextualContentAs(made);
  }

  private static String schema() throws IOException {
    Map<String, ObjectNode> keys = new LinkedHashMap<>();
    keys.put("$schema", parse("{'type': 'string'}"));
    keys.put("version", parse("{'description': 'The version of the format.', 'const': 1}"));
    for (Command command : Command.all()) {
      for (RecordComponent field : Binder.fields(command.task())) {
        Help help = field.getAnnotation(Help.class);
        if (!help.operand()) {
          keys.merge(Binder.key(field), described(field), JobSchemaTest::either);
        }
        if (!help.plural().isEmpty()) {
          keys.putIfAbsent(help.plural(), described(field));
        }
      }
    }
    return """
        {
          "$schema": "https://json-schema.org/draft/2020-12/schema",
          "title": "modecomb job",
          "description": "Every key is an option of a command. See docs/command-line.md.",
          "type": "object",
          "additionalProperties": false,
          "properties": {
        %s
          }
        }
        """
        .formatted(
            keys.entrySet().stream()
                .map(key -> "    \"" + key.getKey() + "\": " + key.getValue())
                .collect(Collectors.joining(",\n")));
  }

  /** Two commands may give one key different meanings. */
  private static ObjectNode either(ObjectNode first, ObjectNode second) {
    ArrayNode known =
        first.has("anyOf") && !first.has("description")
            ? first.withArray("anyOf")
            : JSON.createArrayNode().add(first);
    if (known.valueStream().anyMatch(second::equals)) {
      return first;
    }
    return JSON.createObjectNode().set("anyOf", known.add(second));
  }

  private static ObjectNode described(RecordComponent field) throws IOException {
    ObjectNode schema = JSON.createObjectNode();
    if (field.isAnnotationPresent(Help.class)) {
      schema.put("description", field.getAnnotation(Help.class).text());
    }
    Schema own = field.getAnnotation(Schema.class);
    return schema.setAll(own != null ? parse(own.value()) : of(field.getGenericType()));
  }

  private static ObjectNode of(Type type) throws IOException {
    if (type instanceof ParameterizedType generic) {
      Type[] parts = generic.getActualTypeArguments();
      ObjectNode item = of(parts[parts.length - 1]);
      if (generic.getRawType() == Map.class) {
        return parse("{'type': 'object'}").set("additionalProperties", item);
      }
      // One value serves as a list, and so does text with commas.
      boolean numeric = List.of("integer", "number").contains(item.path("type").asText());
      return parse(
              numeric ? "{'type': ['number', 'string', 'array']}" : "{'type': ['string', 'array']}")
          .set("items", item);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isAnnotationPresent(Schema.class)) {
      return parse(plain.getAnnotation(Schema.class).value());
    }
    if (plain.isEnum()) {
      List<String> names =
          Arrays.stream(plain.getEnumConstants())
              .map(name -> name.toString().toLowerCase(Locale.ROOT))
              .toList();
      return JSON.createObjectNode().set("enum", JSON.valueToTree(names));
    }
    if (plain.isRecord()) {
      ObjectNode record = parse("{'type': 'object', 'additionalProperties': false}");
      for (RecordComponent field : plain.getRecordComponents()) {
        record.withObjectProperty("properties").set(Binder.key(field), described(field));
      }
      return record;
    }
    return parse(
        switch (plain.getSimpleName()) {
          case "String", "Path" -> "{'type': 'string'}";
          case "Integer", "int" -> "{'type': 'integer'}";
          case "Double", "double" -> "{'type': 'number'}";
          case "Boolean", "boolean" -> "{'type': 'boolean'}";
          default -> throw new AssertionError(plain + " needs a @Schema");
        });
  }

  private static ObjectNode parse(String schema) throws IOException {
    return (ObjectNode) JSON.readTree(schema.replace('\'', '"'));
  }
}
