package org.modecomb.tests;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What a test needs from outside. Where it is absent the test skips, but under tests/run it fails.
 */
public final class Needs {
  private Needs() {}

  public static Path root() {
    return Path.of(System.getProperty("modecomb.root"));
  }

  /** Returns a Python that has OpenSeesPy. */
  public static String python() {
    return variable("MODECOMB_PYTHON");
  }

  /** Returns the command of a Tcl OpenSees. */
  public static String tclOpenSees() {
    return variable("MODECOMB_OPENSEES");
  }

  /** Returns the sparse solver's shared library. */
  public static Path solverLibrary() {
    return Path.of(variable("MODECOMB_TEST_SOLVER_LIBRARY"));
  }

  public static Path ccx() {
    return program("ccx");
  }

  public static Path chromium() {
    return program("chromium");
  }

  /** Returns a program on the path. */
  public static Path program(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(name + " is not on the path"));
  }

  /** Returns the folder of real records. They belong to others, so even tests/run may lack them. */
  public static Path sharedData() {
    Path data = root().resolveSibling("shared").resolve("data");
    return Files.isDirectory(data) ? data : abort("the real records are not in " + data);
  }

  /** Skips the test, or fails it under tests/run. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns, as JUnit's abort does not.
  public static <T> T missing(String reason) {
    if (System.getenv("MODECOMB_TEST_ALL") != null) {
      throw new AssertionError(reason);
    }
    return abort(reason + ": tests/run installs it");
  }

  private static String variable(String name) {
    String value = System.getenv(name);
    return value != null ? value : missing(name + " is not set");
  }
}
