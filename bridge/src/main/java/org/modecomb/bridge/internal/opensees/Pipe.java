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
import org.modecomb.bridge.internal.opensees.commands.Transport;

/**
 * Talks to a stub in another process. Each message is a mark, an int32 length and the content. The
 * mark lets a reply be found among whatever else the interpreter prints.
 */
final class Pipe implements Transport {
  private static final byte[] MARK = "\u0001modecomb\u0002".getBytes(StandardCharsets.US_ASCII);

  private static final int CHATTER_KEPT = 2_000;

  private final StringBuilder chatter = new StringBuilder();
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
      skipToMark();
      byte[] reply = new byte[Integer.reverseBytes(in.readInt())];
      in.readFully(reply);
      return ByteBuffer.wrap(reply);
    } catch (IOException e) {
      throw ended.get();
    }
  }

  private void skipToMark() throws IOException {
    for (int matched = 0; matched < MARK.length; ) {
      byte next = in.readByte();
      keep(next);
      matched = next == MARK[matched] ? matched + 1 : next == MARK[0] ? 1 : 0;
    }
    chatter.setLength(chatter.length() - MARK.length);
  }

  private void keep(int next) {
    if (chatter.length() == 2 * CHATTER_KEPT) {
      chatter.delete(0, CHATTER_KEPT);
    }
    chatter.append((char) (next & 0xff));
  }

  /** Returns the last that the other side printed between its replies. */
  String chatter() {
    try {
      while (in.available() > 0) {
        keep(in.read());
      }
    } catch (IOException e) {
      // What was read until then is all there is.
    }
    return new String(
        chatter.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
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
