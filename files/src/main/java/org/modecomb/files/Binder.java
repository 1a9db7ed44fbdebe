package org.modecomb.files;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.modecomb.spi.InputException;

/**
 * Binds the values of a job or a model file to records, through Jackson. Every refusal names the
 * file, the line and the field, and suggests the nearest key.
 *
 * <ul>
 *   <li>The field {@code lengthUnit} has the key {@code length-unit}. No other keys are allowed.
 *   <li>A key that is absent gives false, an empty list or map, or null: but see {@link Required}.
 *   <li>A field may be text, a number, a {@code Path}, an enum, a {@code double[]}, a record, a
 *       list or a map of these, or a {@link Node} to be read later. One value serves as a list of
 *       one.
 *   <li>A type that users write in several ways has a static {@code @JsonCreator} that takes a
 *       {@code Node}.
 *   <li>A record's constructor may throw {@link InputException}, which gets the record's place.
 * </ul>
 *
 * <p>The record's package must be open to {@code com.fasterxml.jackson.databind}.
 */
public final class Binder {
  /** Reflection is slow, and one job asks for the same records' fields many times. */
  private static final ClassValue<List<RecordComponent>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return findFields(type);
        }
      };

  /** Starts Jackson only when a value is bound, which printing the help never does. */
  private static final class Jackson {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .addModule(NodeDeserializers.module())
            .disable(DeserializationFeature.WRAP_EXCEPTIONS)
            .build();
  }

  private Binder() {}

  /** Returns the value as a record, or as any other type that a record's field may have. */
  public static <T> T bind(Node value, Class<T> type) {
    try (TokenBuffer tokens = new TokenBuffer(null, false)) {
      tokens.writeEmbeddedObject(value);
      return Jackson.MAPPER.readValue(tokens.asParser(), type);
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof InputException refusal
          ? value.located(refusal)
          : new IllegalStateException(e);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the fields of a record that have a key, with those of its {@link Inline} records. */
  public static List<RecordComponent> fields(Class<?> type) {
    return FIELDS.get(type);
  }

  private static List<RecordComponent> findFields(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .flatMap(
            field ->
                field.isAnnotationPresent(Inline.class)
                    ? fields(field.getType()).stream()
                    : Stream.of(field))
        .toList();
  }

  /** Returns the keys that a record may have. */
  public static List<String> keys(Class<?> type) {
    return fields(type).stream().map(Binder::key).toList();
  }

  /**
   * Returns a field's key: its name in lower case, with hyphens between the words. A key that is a
   * word of Java's own is spelled with an underscore, as in {@code case_}.
   */
  public static String key(RecordComponent field) {
    StringBuilder key = new StringBuilder();
    for (char letter : field.getName().replace("_", "").toCharArray()) {
      key.append(Character.isUpperCase(letter) ? "-" : "").append(letter);
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }
}
