package org.modecomb.bridge.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modecomb.files.Binder;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.NoteLog;

/** Holds the published schema to the records that model files bind to. */
class ModelSchemaTest {
  private final Node schema =
      Node.read(
          Path.of(System.getProperty("modecomb.root"), "schemas/model.schema.json"), new NoteLog());
  private final Node parts = schema.get("$defs");

  @Test
  void storeyModels() {
    assertDescribes(StoreyModel.class, schema, parts.get("storeys"));
    assertDescribes(Storey.class, parts.get("storey"));
  }

  @Test
  void matrixModels() {
    Node matrices = parts.get("matrices");
    assertDescribes(MatrixModel.class, schema, matrices);
    assertDescribes(MatrixModel.Influence.class, matrices.get("properties").get("influence"));
    assertDescribes(SupportedNode.class, parts.get("support"));
    assertDescribes(UserResponse.class, parts.get("response"));
  }

  /** Compares the keys, which of them are required, and the values that each choice may take. */
  private static void assertDescribes(Class<?> type, Node... objects) {
    Map<String, Node> properties = new HashMap<>();
    for (Node object : objects) {
      Node own = object.get("properties");
      own.keys().forEach(key -> properties.put(key, own.get(key)));
    }
    assertThat(properties.keySet()).hasSameElementsAs(Binder.keys(type));
    List<String> required =
        Stream.of(objects)
            .flatMap(object -> object.find("required").stream())
            .flatMap(ModelSchemaTest::texts)
            .toList();
    for (RecordComponent field : Binder.fields(type)) {
      String key = Binder.key(field);
      assertThat(required.contains(key))
          .as(key + " is required")
          .isEqualTo(field.isAnnotationPresent(Required.class) || field.getType() == double.class);
      if (field.getType().isEnum()) {
        assertThat(texts(properties.get(key).get("enum")))
            .hasSameElementsAs(
                Stream.of(field.getType().getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .toList());
      }
    }
  }

  private static Stream<String> texts(Node list) {
    return list.items().stream().map(Node::text);
  }
}
