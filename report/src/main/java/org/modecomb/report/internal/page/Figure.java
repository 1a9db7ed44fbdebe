package org.modecomb.report.internal.page;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Some drawings with one legend and one caption. */
public record Figure(String figureCaption, List<Drawing> drawings, List<Key> keys)
    implements Section.Block {
  /** An entry of the legend: a sample of a style, and what it stands for. */
  public record Key(Drawing sample, String meaning) {
    public static Key line(int series, String meaning) {
      return of("line s" + series, "M1 6H27", meaning);
    }

    public static Key marks(int series, String meaning) {
      return of("marks s" + series, Drawing.marker(series, 20, 6), meaning);
    }

    public static Key markedLine(int series, String meaning) {
      Key key = line(series, meaning);
      key.sample().stroke("marks s" + series, Drawing.marker(series, 14, 6));
      return key;
    }

    public static Key fill(String style, String meaning) {
      return of(style, Drawing.box(14, 1, 26, 11), meaning);
    }

    public static Key of(String style, String path, String meaning) {
      Drawing sample = new Drawing(28, 12, "sample");
      sample.stroke(style, path);
      return new Key(sample, Wording.name(meaning));
    }
  }

  public static Figure of(String caption, List<Chart> charts, List<Key> keys) {
    return new Figure(caption, charts.stream().map(Chart::drawing).toList(), keys);
  }

  /** Returns a key for each series in turn. */
  public static List<Key> keys(List<String> meanings, BiFunction<Integer, String, Key> kind) {
    return IntStream.range(0, meanings.size())
        .mapToObj(i -> kind.apply(i, meanings.get(i)))
        .toList();
  }
}
