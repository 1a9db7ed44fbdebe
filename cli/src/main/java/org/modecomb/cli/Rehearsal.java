package org.modecomb.cli;

import java.io.OutputStream;
import java.util.List;

/**
 * Runs several commands in one process, and prints only their notes. The checkout's launcher does
 * this once after a build, so that Java can archive the classes that those commands load.
 */
final class Rehearsal {
  private static final String SEPARATOR = "+";

  private Rehearsal() {}

  /** Returns the exit status of the first command that fails, or else 0. */
  static int run(List<String> commands) {
    int end = commands.indexOf(SEPARATOR);
    List<String> first = end < 0 ? commands : commands.subList(0, end);
    int status = Main.run(first, OutputStream.nullOutputStream(), System.err);
    return status != 0 || end < 0 ? status : run(commands.subList(end + 1, commands.size()));
  }
}
