package org.modecomb.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.modecomb.spi.InputException;

/** Refuses a workbook that unpacks to far more than any real one, whatever its headers claim. */
final class ZipGuard {
  /** Below this size, any ratio is harmless. */
  private static final long SMALL = 4 << 20;

  private static final int MOST_ENTRIES = 10_000;

  private ZipGuard() {}

  static void check(Path file) {
    String name = file.toString();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long size = Files.size(file);
      Limits.check(name, "bytes", size, Limits.TEXT_BYTES);
      Limits.check(name, "parts in a workbook", zip.size(), MOST_ENTRIES);
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw new InputException(
            name + " is a zip file but not an .xlsx workbook: save it as .xlsx or as CSV");
      }
      long limit = Math.min(Limits.WORKBOOK_BYTES, Math.max(SMALL, size * Limits.WORKBOOK_RATIO));
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long unpacked = measure(zip, entry, limit - total);
        total += unpacked;
        Limits.check(name, "bytes once unpacked, for a workbook of this size", total, limit);
        // Shared text is held whole, whereas a sheet is streamed.
        Limits.checkMemory(name, entry.getName().contains("worksheets/") ? 0 : 4 * unpacked);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(name + " is a damaged workbook, or was cut short", e);
    }
  }

  /** Returns the entry's true size, or stops at some size past the limit. */
  private static long measure(ZipFile zip, ZipEntry entry, long limit) throws IOException {
    if (entry.getSize() > limit) {
      return limit + 1;
    }
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int read = 0; read >= 0 && size <= limit; read = in.read(buffer)) {
        size += read;
      }
    }
    return size;
  }
}
