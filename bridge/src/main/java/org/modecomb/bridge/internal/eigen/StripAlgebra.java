package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Parallel;
import org.modecomb.simd.StripKernels;
import org.modecomb.spi.CancelledException;

/**
 * Dense arithmetic on <em>strips</em>. A strip holds eight vectors side by side, row by row, and a
 * wider matrix is a list of strips. Rows and columns are padded with zeros to a multiple of eight.
 *
 * <p>Work is divided by its size alone, never by the number of threads, so the threads do not
 * change the order in which anything is added.
 */
final class StripAlgebra {
  /** So many rows of a strip stay in the cache while other strips stream past them. */
  private static final int CHUNK = 2048;

  /** Below this many DOFs, starting threads and compiling vector code cost more than they save. */
  private static final int LARGE = 800;

  final StripKernels kernels;
  final int threads;

  /** The numbers from 0 up, for a kernel that takes a list of rows. */
  private final int[] inOrder;

  /** Serves matrices of up to {@code size} rows. */
  StripAlgebra(int size, StripKernels kernels, int threads) {
    this.kernels = kernels;
    this.threads = threads;
    inOrder = IntStream.range(0, padded(size) + WIDTH).toArray();
  }

  static StripAlgebra forSize(int size) {
    return size < LARGE
        ? new StripAlgebra(size, StripKernels.plain(), 1)
        : new StripAlgebra(
            size, StripKernels.fastest(), Runtime.getRuntime().availableProcessors());
  }

  /** Returns how many strips hold so many vectors. */
  static int stripsFor(int columns) {
    return (columns + WIDTH - 1) / WIDTH;
  }

  static int padded(int rows) {
    return stripsFor(rows) * WIDTH;
  }

  /** Returns zeros. A spare block at the end lets a kernel take a block from any row. */
  static double[] newStrip(int rows) {
    return new double[(padded(rows) + WIDTH) * WIDTH];
  }

  /** Returns the strips whose columns are the given vectors. */
  static List<double[]> pack(List<double[]> vectors) {
    return IntStream.range(0, stripsFor(vectors.size()))
        .mapToObj(s -> packOne(eightOf(vectors, s)))
        .toList();
  }

  /** Returns the items that belong to one strip. */
  static <T> List<T> eightOf(List<T> items, int strip) {
    return items.subList(strip * WIDTH, Math.min((strip + 1) * WIDTH, items.size()));
  }

  private static double[] packOne(List<double[]> vectors) {
    CancelledException.check();
    double[] strip = newStrip(vectors.get(0).length);
    for (int lane = 0; lane < vectors.size(); lane++) {
      double[] vector = vectors.get(lane);
      for (int i = 0; i < vector.length; i++) {
        strip[i * WIDTH + lane] = vector[i];
      }
    }
    return strip;
  }

  static double[] column(List<double[]> strips, int column, int length) {
    CancelledException.check();
    double[] strip = strips.get(column / WIDTH);
    double[] vector = new double[length];
    for (int i = 0; i < length; i++) {
      vector[i] = strip[i * WIDTH + column % WIDTH];
    }
    return vector;
  }

  /** Returns one strip of the identity matrix. */
  static double[] identityStrip(int size, int index) {
    double[] strip = newStrip(size);
    for (int i = index * WIDTH; i < Math.min(size, (index + 1) * WIDTH); i++) {
      strip[i * WIDTH + i % WIDTH] = 1;
    }
    return strip;
  }

  void inParallel(int tasks, IntConsumer task) {
    Parallel.forEach(tasks, threads, () -> task);
  }

  /** C += A × block, on {@code count} rows from the top. */
  void addProduct(double[] a, double[] block, double[] c, int count) {
    kernels.addProduct(a, 0, block, 0, c, inOrder, 0, count);
  }

  /** block += Aᵀ B, on {@code count} rows from the top. */
  void addTransposedProduct(double[] a, double[] b, double[] block, int count) {
    kernels.addTransposedProduct(a, 0, block, 0, b, inOrder, 0, count);
  }

  /** Returns Aᵀ B, for a strip B. Long strips are shared among the threads. */
  double[] transposeTimes(List<double[]> a, double[] b) {
    double[][] parts = new double[chunks(b)][a.size() * WIDTH * WIDTH];
    inChunks(
        b,
        (from, count) -> {
          for (int s = 0; s < a.size(); s++) {
            kernels.addTransposedProduct(
                a.get(s), from, parts[from / CHUNK], s * WIDTH, b, inOrder, from, count);
          }
        });
    for (int chunk = 1; chunk < parts.length; chunk++) {
      Vectors.add(parts[0], 1, parts[chunk]);
    }
    return parts[0];
  }

  /** C += A B, for strips B and C. Long strips are shared among the threads. */
  void addProduct(List<double[]> a, double[] b, double[] c) {
    inChunks(
        c,
        (from, count) -> {
          for (int s = 0; s < a.size(); s++) {
            kernels.addProduct(a.get(s), from, b, s * WIDTH, c, inOrder, from, count);
          }
        });
  }

  /** Returns A B, for a strip B, on the calling thread. */
  double[] times(List<double[]> a, double[] b, int rows) {
    double[] product = newStrip(rows);
    for (int s = 0; s < a.size(); s++) {
      CancelledException.check();
      kernels.addProduct(a.get(s), 0, b, s * WIDTH, product, inOrder, 0, rows);
    }
    return product;
  }

  /** Replaces the first strips of A by those of A B, which takes no second copy of A. */
  void multiplyInPlace(List<double[]> a, List<double[]> b) {
    int length = a.get(0).length / WIDTH;
    int step = CHUNK / WIDTH;
    Parallel.forEach(
        (length + step - 1) / step,
        a.size() > 1 ? threads : 1,
        () -> {
          double[][] products = new double[b.size()][step * WIDTH];
          return chunk -> {
            int from = chunk * step;
            int count = Math.min(step, length - from);
            for (int t = 0; t < b.size(); t++) {
              CancelledException.check();
              Arrays.fill(products[t], 0);
              for (int s = 0; s < a.size(); s++) {
                kernels.addProduct(
                    a.get(s), from, b.get(t), s * WIDTH, products[t], inOrder, 0, count);
              }
            }
            for (int t = 0; t < b.size(); t++) {
              System.arraycopy(products[t], 0, a.get(t), from * WIDTH, count * WIDTH);
            }
          };
        });
  }

  /** Writes a sparse matrix times a strip. */
  void multiply(SparseMatrix matrix, double[] strip, double[] into) {
    kernels.multiplySparse(matrix.starts(), matrix.columns(), matrix.values(), strip, into);
  }

  private interface Chunk {
    void run(int firstRow, int count);
  }

  private static int chunks(double[] strip) {
    return (strip.length / WIDTH + CHUNK - 1) / CHUNK;
  }

  private void inChunks(double[] strip, Chunk work) {
    inParallel(
        chunks(strip),
        chunk -> work.run(chunk * CHUNK, Math.min(CHUNK, strip.length / WIDTH - chunk * CHUNK)));
  }
}
