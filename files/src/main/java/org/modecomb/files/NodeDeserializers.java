package org.modecomb.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResponseKind;

/**
 * Teaches Jackson to read {@link Node}s. Each token that it sees is a whole node, so that a value
 * still knows its line when it is refused.
 */
final class NodeDeserializers extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1;

  static SimpleModule module() {
    return new SimpleModule()
        .addDeserializer(Node.class, reading(node -> node))
        .addDeserializer(String.class, reading(Node::text))
        .addDeserializer(Path.class, reading(Node::path))
        .addDeserializer(Double.class, reading(Node::number))
        .addDeserializer(double.class, reading(Node::number))
        .addDeserializer(Integer.class, reading(Node::integer))
        .addDeserializer(int.class, reading(Node::integer))
        .addDeserializer(Boolean.class, reading(Node::bool))
        .addDeserializer(boolean.class, reading(Node::bool))
        .addDeserializer(double[].class, reading(Node::numbers))
        .setDeserializerModifier(new NodeDeserializers());
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription type, JsonDeserializer<?> own) {
    return own instanceof BeanDeserializerBase ? new OfRecord(own) : own;
  }

  @Override
  public JsonDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> own) {
    return reading(node -> node.parse(text -> constant(type.getRawClass(), text)));
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> own) {
    JavaType itemType = type.getContentType();
    return new JsonDeserializer<List<?>>() {
      @Override
      public List<?> deserialize(JsonParser parser, DeserializationContext context)
          throws IOException {
        List<Object> items = new ArrayList<>();
        for (Node item : node(parser).itemsOrSelf()) {
          // Neither a choice nor a tag can hold a comma, so "x,y" is a list of two.
          boolean splits = itemType.isEnumType() || itemType.hasRawClass(Integer.class);
          for (Node part : splits ? item.splitAtCommas() : List.of(item)) {
            items.add(read(part, itemType, context));
          }
        }
        return List.copyOf(items);
      }

      @Override
      public List<?> getNullValue(DeserializationContext context) {
        return List.of();
      }
    };
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> own) {
    Class<?> keyType = type.getKeyType().getRawClass();
    return new JsonDeserializer<Map<?, ?>>() {
      @Override
      public Map<?, ?> deserialize(JsonParser parser, DeserializationContext context)
          throws IOException {
        Node map = node(parser);
        Map<Object, Object> values = new LinkedHashMap<>();
        for (String key : map.keys()) {
          Node value = map.get(key);
          values.put(
              keyType.isEnum() ? value.at(() -> constant(keyType, key)) : key,
              read(value, type.getContentType(), context));
        }
        return Collections.unmodifiableMap(values);
      }

      @Override
      public Map<?, ?> getNullValue(DeserializationContext context) {
        return Map.of();
      }
    };
  }

  /** Checks a record's keys, and hands its fields to Jackson's own reader of records. */
  private static final class OfRecord extends DelegatingDeserializer {
    private static final long serialVersionUID = 1;

    OfRecord(JsonDeserializer<?> own) {
      super(own);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> own) {
      return new OfRecord(own);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      Node node = node(parser);
      boolean readsItself =
          ((BeanDeserializerBase) _delegatee).getValueInstantiator().canCreateUsingDelegate();
      try {
        return _delegatee.deserialize(readsItself ? parser : fields(node), context);
      } catch (JsonMappingException e) {
        if (e.getCause() instanceof InputException refusal) {
          throw node.located(refusal);
        }
        throw e;
      }
    }

    private JsonParser fields(Node node) throws IOException {
      node.allowOnly(Binder.keys(handledType()));
      TokenBuffer tokens = new TokenBuffer(null, false);
      tokens.writeStartObject();
      for (RecordComponent field : handledType().getRecordComponents()) {
        Optional<Node> value = valueOf(field, node);
        if (value.isPresent()) {
          tokens.writeFieldName(field.getName());
          tokens.writeEmbeddedObject(value.get());
        } else if (field.getType() == boolean.class) {
          tokens.writeFieldName(field.getName());
          tokens.writeEmbeddedObject(Node.option(field.getName(), false));
        }
      }
      tokens.writeEndObject();
      return tokens.asParserOnFirstToken();
    }

    private static Optional<Node> valueOf(RecordComponent field, Node node) {
      if (field.isAnnotationPresent(Inline.class)) {
        Map<String, Node> own = new LinkedHashMap<>();
        Binder.keys(field.getType())
            .forEach(key -> node.find(key).ifPresent(value -> own.put(key, value)));
        return Optional.of(node.withFields(own));
      }
      boolean required =
          field.isAnnotationPresent(Required.class)
              || (field.getType().isPrimitive() && field.getType() != boolean.class);
      return required ? Optional.of(node.get(Binder.key(field))) : node.find(Binder.key(field));
    }
  }

  private static Object constant(Class<?> type, String text) {
    if (type == ResponseKind.class) {
      return ResponseKind.parse(text);
    }
    List<String> names =
        Arrays.stream(type.getEnumConstants())
            .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
            .toList();
    int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw InputException.unknown("value", text, names);
    }
    return type.getEnumConstants()[index];
  }

  private static <T> JsonDeserializer<T> reading(Function<Node, T> reader) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return reader.apply(node(parser));
      }
    };
  }

  private static Object read(Node node, JavaType type, DeserializationContext context)
      throws IOException {
    TokenBuffer tokens = new TokenBuffer(null, false);
    tokens.writeEmbeddedObject(node);
    return context.readValue(tokens.asParserOnFirstToken(), type);
  }

  private static Node node(JsonParser parser) throws IOException {
    return (Node) parser.getEmbeddedObject();
  }
}
