package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.StaticCase;

/**
 * The static load cases of an archive.
 *
 * @param values a row for each case and a column for each response, read in place
 */
record ArchiveCases(List<StaticCase> loads, @Nullable NpyArray values) {
  static final List<String> KEYS = List.of("case_types", "case_numbers", "cases");

  static ArchiveCases read(NpzInput npz, int responseCount) {
    if (!npz.hasAny(KEYS)) {
      return new ArchiveCases(List.of(), null);
    }
    int[] numbers = npz.integers("case_numbers");
    CodedText<StaticCase.Type> types =
        CodedText.of(
            npz.required("case_types")
                .requireText("one for each of 'case_numbers'", numbers.length),
            StaticCase.Type.class);
    List<StaticCase> loads =
        IntStream.range(0, numbers.length)
            .mapToObj(i -> new StaticCase(types.get(i), numbers[i]))
            .toList();
    if (new HashSet<>(loads).size() < loads.size()) {
      throw new InputException("'case_types' and 'case_numbers' list a case twice");
    }
    return new ArchiveCases(
        loads,
        npz.required("cases")
            .requireNumbers(
                "a row for each case, a column for each response", numbers.length, responseCount));
  }

  static void write(ModalModel model, NpzOutput npz) throws IOException {
    List<StaticCase> loads = model.staticCases();
    npz.text("case_types", i -> CodedText.spelling(loads.get(i).type()), loads.size());
    npz.integers("case_numbers", loads.stream().mapToInt(StaticCase::number));
    npz.rows("cases", loads.size(), model.responseCount(), model::readCase);
  }

  void readCase(int load, int first, int count, double[] into) {
    if (values == null) {
      throw new UnsupportedOperationException("the archive has no 'cases'");
    }
    values.readBlock(new int[] {load}, first, count, into);
  }
}
