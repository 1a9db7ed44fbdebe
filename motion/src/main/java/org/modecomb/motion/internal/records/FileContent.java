package org.modecomb.motion.internal.records;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordFile;

/** A file that is read once, and then offered to each format as bytes and as lines. */
public final class FileContent implements RecordFile {
  private final String name;
  private final byte[] bytes;
  private final List<String> lines;
  private final Supplier<TextFile> text;

  /** Reads a file, which need not be text. */
  public FileContent(Path file, Notes notes) {
    name = file.toString();
    bytes = TextFile.bytes(file);
    List<String> decodedLines = List.of();
    Supplier<TextFile> outcome;
    try {
      TextFile decoded = TextFile.decode(name, bytes, notes);
      decodedLines = decoded.lines();
      outcome = () -> decoded;
    } catch (InputException notText) {
      // A binary format may yet read the file.
      outcome =
          () -> {
            throw notText;
          };
    }
    lines = decodedLines;
    text = outcome;
  }

  /** Returns the text, or says why the file is not text. */
  public TextFile text() {
    return text.get();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> lines() {
    return lines;
  }

  @Override
  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }
}
