package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import org.modecomb.files.Node;
import org.modecomb.spi.Mode;

/** Damping ratios. Users write one, a list, or several between commas, each as 0.05 or 5%. */
@Schema(
    "{'type': ['number', 'string', 'array'], 'minimum': 0, 'exclusiveMaximum': 1, 'items': {'type': ['number', 'string'], 'minimum': 0, 'exclusiveMaximum': 1}}")
public record RatioList(double[] values) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static RatioList read(Node value) {
    if (value.isScalar() && value.text().matches("0,\\d+")) {
      throw value.error(
          "'" + value.text() + "' has a decimal comma: write " + value.text().replace(',', '.'));
    }
    return new RatioList(
        value.itemsOrSelf().stream()
            .flatMap(item -> item.splitAtCommas().stream())
            .mapToDouble(RatioList::ratio)
            .toArray());
  }

  private static double ratio(Node value) {
    String text = value.text();
    double ratio =
        text.endsWith("%")
            ? value.withText(text.substring(0, text.length() - 1)).number() / 100
            : value.number();
    return value.at(() -> new Mode(1, ratio).damping());
  }
}
