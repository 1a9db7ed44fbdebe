package org.modecomb.bridge.internal.opensees;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/**
 * Talks to a stub in another process. Each message is a mark, an int32 length and the content. The
 * mark lets a reply be found among whatever else the interpreter prints.
 */
final class Pipe implements Transport {
  private static final byte[] MARK = "\u0001modecomb\u0002".getBytes(StandardCharsets.US_ASCII);

  private final DataInputStream in;
  private final OutputStream out;
  private final Supplier<RuntimeException> ended;

  /**
   * @param ended explains why the other side has gone
   */
  Pipe(InputStream in, OutputStream out, Supplier<RuntimeException> ended) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = out;
    this.ended = ended;
  }

  @Override
  public ByteBuffer exchange(byte[] request) {
    send(request);
    try {
      for (int matched = 0; matched < MARK.length; ) {
        byte next = in.readByte();
        matched = next == MARK[matched] ? matched + 1 : next == MARK[0] ? 1 : 0;
      }
      byte[] reply = new byte[Integer.reverseBytes(in.readInt())];
      in.readFully(reply);
      return ByteBuffer.wrap(reply);
    } catch (IOException e) {
      throw ended.get();
    }
  }

  /** Sends a message that has no reply. An empty one ends the dialogue. */
  void send(byte[] message) {
    ByteBuffer frame = ByteBuffer.allocate(MARK.length + Integer.BYTES + message.length);
    frame.order(ByteOrder.LITTLE_ENDIAN).put(MARK).putInt(message.length).put(message);
    try {
      out.write(frame.array());
      out.flush();
    } catch (IOException e) {
      throw ended.get();
    }
  }
}
