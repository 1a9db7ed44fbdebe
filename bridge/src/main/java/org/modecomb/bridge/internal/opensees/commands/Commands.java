package org.modecomb.bridge.internal.opensees.commands;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/**
 * Sends OpenSees commands, which have the same names in Python and Tcl.
 *
 * <p>All numbers on the wire are little-endian. A request is the int32 length of a text, that text,
 * and then the columns. The text's first record is the reply wanted, {@code N} or {@code T}. Each
 * further one is a call: its name, its rows, and for each argument a type letter with its value.
 * Calls after the first are its body. A reply is {@code N} with an int32 count for each row and
 * then all the doubles, {@code T} with a record for each row, or {@code E} with a message.
 */
public final class Commands {
  private static final String FIELD = "\u001f";
  private static final String RECORD = "\u001e";

  private final Transport transport;

  public Commands(Transport transport) {
    this.transport = transport;
  }

  /** The interpreter raised an error, and lives on. */
  public static final class Refused extends InputException {
    private static final long serialVersionUID = 1;

    Refused(String message) {
      super(message);
    }
  }

  /** Runs a command, and returns the numbers that it gives. */
  public double[] run(String command, Object... arguments) {
    return each(command, arguments).values();
  }

  public int[] tags(String command) {
    return each(command).integers(0);
  }

  public Rows each(String command, Object... arguments) {
    Call call = Call.of(command, arguments);
    ByteBuffer reply = exchange("N", List.of(call));
    int[] starts = new int[call.rows() + 1];
    for (int row = 0; row < call.rows(); row++) {
      starts[row + 1] = starts[row] + reply.getInt();
    }
    double[] values = new double[starts[call.rows()]];
    reply.asDoubleBuffer().get(values);
    return new Rows(starts, values);
  }

  /** Runs a command, and returns what each row gives as text. */
  public List<String> texts(String command, Object... arguments) {
    Call call = Call.of(command, arguments);
    String reply = StandardCharsets.UTF_8.decode(exchange("T", List.of(call))).toString();
    return Arrays.stream(reply.split(RECORD, -1)).limit(call.rows()).map(String::strip).toList();
  }

  /** Runs a command such as {@code pattern}, which Tcl gives a body and Python follows with it. */
  public void block(Call head, List<Call> body) {
    exchange("T", Stream.concat(Stream.of(head), body.stream()).toList());
  }

  /** Runs a command that not every OpenSees has, or that may fail on a sound model. */
  public Optional<Rows> attempt(String command, Object... arguments) {
    try {
      return Optional.of(each(command, arguments));
    } catch (Refused e) {
      return Optional.empty();
    }
  }

  private ByteBuffer exchange(String wanted, List<Call> calls) {
    CancelledException.check();
    ByteBuffer reply = transport.exchange(encode(wanted, calls)).order(ByteOrder.LITTLE_ENDIAN);
    if (reply.get() == 'E') {
      throw new Refused(StandardCharsets.UTF_8.decode(reply).toString().strip());
    }
    return reply;
  }

  private static byte[] encode(String wanted, List<Call> calls) {
    StringBuilder text = new StringBuilder(wanted);
    int columnBytes = 0;
    for (Call call : calls) {
      text.append(RECORD).append(call.command()).append(FIELD).append(call.rows());
      for (Object argument : call.arguments()) {
        text.append(FIELD).append(field(argument));
        columnBytes += argument instanceof int[] tags ? Integer.BYTES * tags.length : 0;
        columnBytes += argument instanceof double[] values ? Double.BYTES * values.length : 0;
      }
    }
    byte[] head = text.toString().getBytes(StandardCharsets.UTF_8);
    byte[] request = new byte[Integer.BYTES + head.length + columnBytes];
    ByteBuffer buffer = ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN);
    buffer.putInt(head.length).put(head);
    calls.forEach(call -> call.arguments().forEach(argument -> putColumn(argument, buffer)));
    return request;
  }

  private static String field(Object argument) {
    if (argument instanceof int[]) {
      return "I";
    }
    if (argument instanceof double[]) {
      return "D";
    }
    if (argument instanceof Integer || argument instanceof Long) {
      return "i" + argument;
    }
    if (argument instanceof Number number) {
      return "d" + number.doubleValue();
    }
    if (argument instanceof String word && !word.contains(FIELD) && !word.contains(RECORD)) {
      return "s" + word;
    }
    throw new InputException("an OpenSees command takes numbers and words, but got " + argument);
  }

  private static void putColumn(Object argument, ByteBuffer buffer) {
    if (argument instanceof int[] tags) {
      buffer.asIntBuffer().put(tags);
      buffer.position(buffer.position() + Integer.BYTES * tags.length);
    } else if (argument instanceof double[] values) {
      buffer.asDoubleBuffer().put(values);
      buffer.position(buffer.position() + Double.BYTES * values.length);
    }
  }
}
