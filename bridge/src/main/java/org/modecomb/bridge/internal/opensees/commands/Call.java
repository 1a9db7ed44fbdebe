package org.modecomb.bridge.internal.opensees.commands;

import java.util.List;

/**
 * An OpenSees command. An argument that is an {@code int[]} or a {@code double[]} is a column: the
 * command runs once for each row, so that a whole model is read in one exchange.
 */
public record Call(String command, List<Object> arguments) {
  public static Call of(String command, Object... arguments) {
    return new Call(command, List.of(arguments));
  }

  int rows() {
    for (Object argument : arguments) {
      if (argument instanceof int[] column) {
        return column.length;
      }
    }
    return 1;
  }
}
