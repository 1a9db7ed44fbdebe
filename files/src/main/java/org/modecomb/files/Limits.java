package org.modecomb.files;

import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;

/** The sizes past which input is refused. All are well above real use. */
public final class Limits {
  /** Bytes in a text file or a workbook. */
  public static final int TEXT_BYTES = 256 << 20;

  /** Bytes in a JSON or YAML file. */
  public static final int DOCUMENT_BYTES = 64 << 20;

  /** Bytes in a workbook once it is unpacked. */
  public static final int WORKBOOK_BYTES = 512 << 20;

  /** How many times its own size a large workbook may unpack to. */
  public static final int WORKBOOK_RATIO = 100;

  /** Characters in one line of a text file. JSON, which is often one line, is exempt. */
  public static final int LINE_LENGTH = 16 << 20;

  /** Lines in a text file, or rows in a sheet. */
  public static final int LINES = 10_000_000;

  /** Columns in a table. */
  public static final int COLUMNS = 1_000_000;

  /** Levels of lists and maps inside each other. */
  public static final int NESTING = 64;

  /** Values in a JSON or YAML file, each use of a YAML anchor counted in full. */
  public static final int DOCUMENT_VALUES = 10_000_000;

  /** Modes in one analysis. */
  public static final int MODES = ModeSet.MOST_MODES;

  /** Responses in one design group, which has two to this power design sets. */
  public static final int DESIGN_GROUP = 12;

  /** Samples in one component of a record. */
  public static final int RECORD_SAMPLES = 4_000_000;

  /** The order of an exact peak: 1 is the largest. */
  public static final int PEAK_ORDER = 1000;

  private Limits() {}

  /**
   * Refuses a count past its limit.
   *
   * @param what a plural, such as "modes"
   */
  public static void check(String where, String what, long count, long limit) {
    if (count > limit) {
      throw new InputException(where + ": too many " + what + "; the limit is " + limit);
    }
  }

  /** Refuses input that needs more of the heap than Java has, before the heap runs out. */
  public static void checkMemory(String where, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap * 0.7) {
      throw new InputException(
          where
              + ": too large to read within Java's memory limit of "
              + (heap >> 20)
              + " MB. Raise the limit with Java's -Xmx option");
    }
  }
}
