package org.modecomb.bridge.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

class MatrixMarketTest {
  /** Reads lines that are separated by slashes, after the banner's first two words. */
  private static SparseMatrix read(String text) {
    return MatrixMarket.read(
        new TextFile("k.mtx", "%%MatrixMarket matrix " + text.replace('/', '\n')), height -> {});
  }

  private static double[][] dense(SparseMatrix matrix) {
    double[][] dense = new double[matrix.height()][matrix.width()];
    matrix.forEach((i, j, value) -> dense[i][j] = value);
    return dense;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "coordinate real symmetric/% comment//2 2 3/1 1 4/2 1 -1.0/2 2 3D0",
        "Coordinate Integer Symmetric/2 2 3/2 2 3/\t1\t2\t-1 /1 1 4/",
        "coordinate real general/2 2 5/1 1 1.5/2 1 -1/1 2 -1/2 2 3/1 1 2.5",
        "array real symmetric/2 2/4/-1/3",
        "array real general/2 2/4/-1/-1/3"
      })
  void everyLayoutGivesTheSameMatrix(String text) {
    assertThat(dense(read(text))).isDeepEqualTo(new double[][] {{4, -1}, {-1, 3}});
  }

  @Test
  void arraysRunDownTheColumnsAndSurviveWriting(@TempDir Path folder) throws IOException {
    MatrixMarket.write(
        read("array real general/2 3/0.1/2/3/4/0/6e-200"), false, folder.resolve("a.mtx"));
    assertThat(
            dense(
                MatrixMarket.read(
                    TextFile.read(folder.resolve("a.mtx"), new NoteLog()), height -> {})))
        .isDeepEqualTo(new double[][] {{0.1, 3, 0}, {2, 4, 6e-200}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      coordinate complex general/1 1 1/1 1 1 0      | not 'complex'
      coordinate real symmetric/2 2 2/2 1 1/1 2 1   | line 4: a symmetric file lists one triangle
      coordinate real general/2 2 2000000000/1 1 1  | cut short
      coordinate real general/2 2 1/1 1 1/2 2 1     | more entries
      coordinate real general/2 2 1/0 1 1           | the row must be a whole number from 1 to 2
      coordinate real general/2 2 1/1 1 1,5         | decimal point
      coordinate real general/2 2 1/1 1 nan         | finite
      array real general/9999999 1                  | from 1 to 5000000
      """)
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("k.mtx", message);
  }

  @Test
  void damagedFilesEndInAMatrixOrAnInputError() {
    Random random = new Random(9);
    String alphabet = "0123456789 /-.e%x";
    for (int trial = 0; trial < 5000; trial++) {
      StringBuilder text =
          new StringBuilder(
              trial % 2 == 0
                  ? "coordinate real symmetric/3 3 3/1 1 4.5/3 1 -1/2 2 3e1"
                  : "array real general/2 2/4/-1/-1/3");
      text.setCharAt(
          15 + random.nextInt(text.length() - 15),
          alphabet.charAt(random.nextInt(alphabet.length())));
      text.insert(
          15 + random.nextInt(text.length() - 15),
          alphabet.charAt(random.nextInt(alphabet.length())));
      try {
        read(text.toString()).forEach((i, j, value) -> assertThat(value).isFinite());
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("k.mtx");
      }
    }
  }
}
