package org.modecomb.bridge.internal.archive;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.modecomb.spi.InputException;

/** An array of words from a short list, such as kinds of response, held as one byte for each. */
final class CodedText<T> {
  private final List<T> values;
  private final byte[] codes;

  CodedText(NpyArray array, List<T> values, Function<String, T> parser) {
    this.values = values;
    codes = new byte[(int) array.count()];
    Map<String, Integer> known = new HashMap<>();
    Function<String, Integer> code = word -> values.indexOf(parser.apply(word));
    array.forEachText((word, i) -> codes[i] = known.computeIfAbsent(word, code).byteValue());
  }

  /** Reads the constants of an enum, as {@link #spelling} writes them. */
  static <E extends Enum<E>> CodedText<E> of(NpyArray array, Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    List<String> words = values.stream().map(CodedText::spelling).toList();
    return new CodedText<>(
        array,
        values,
        word -> {
          int index = words.indexOf(word.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
          if (index < 0) {
            throw InputException.unknown("entry of '" + array.key() + "'", word, words);
          }
          return values.get(index);
        });
  }

  /** Returns a constant's name in lower case with hyphens. */
  static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  T get(int index) {
    return values.get(codes[index]);
  }
}
