package org.modecomb.bridge.internal.worker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * What a worker tells its parent. Messages go through a file, because the solver owns the worker's
 * standard streams.
 */
record Message(Kind kind, String text, long done, long total) {
  static final String FILE = "messages";

  private static final int HEADER_BYTES = 2 * Integer.BYTES + 2 * Long.BYTES;

  enum Kind {
    WARNING,
    ASSUMPTION,
    PROGRESS,
    INPUT_FILE,
    BAD_INPUT,
    FAILURE,
    DONE
  }

  byte[] encode() {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(HEADER_BYTES + bytes.length)
        .putInt(bytes.length)
        .putInt(kind.ordinal())
        .putLong(done)
        .putLong(total)
        .put(bytes)
        .array();
  }

  /** Reads the messages that are complete, and leaves the channel at the first that is not. */
  static List<Message> readNew(FileChannel file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(file.size() - file.position()));
    file.read(bytes, file.position());
    bytes.flip();
    List<Message> messages = new ArrayList<>();
    while (bytes.remaining() >= HEADER_BYTES
        && bytes.remaining() - HEADER_BYTES >= bytes.getInt(bytes.position())) {
      byte[] text = new byte[bytes.getInt()];
      Kind kind = Kind.values()[bytes.getInt()];
      long done = bytes.getLong();
      long total = bytes.getLong();
      bytes.get(text);
      messages.add(new Message(kind, new String(text, StandardCharsets.UTF_8), done, total));
    }
    file.position(file.position() + bytes.position());
    return messages;
  }
}
