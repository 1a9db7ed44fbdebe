package org.modecomb.bridge.internal.calculix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.worker.Launch;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/**
 * One run of ccx, in a scratch folder. ccx exits with status 0 after errors, so its words count.
 */
final class Ccx {
  /** The option that names the program. */
  static final String OPTION = "ccx";

  private static final String JOB = "job";
  private static final int MESSAGE_LINES = 4;
  private static final int MOST_MESSAGES = 8;

  private final Path folder;
  private final List<String> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<String> open = errors;
  private int linesLeft;
  private String previous = "";
  private int equations;
  private int step;
  private int firstFailedStep = Integer.MAX_VALUE;
  private FailureException failure = new FailureException("ccx did not run");

  private Ccx(Path folder) {
    this.folder = folder;
  }

  static Ccx run(List<String> deck, Path folder, ModelRequest request) {
    Ccx ccx = new Ccx(folder);
    try {
      Files.write(folder.resolve(JOB + ".inp"), deck);
    } catch (IOException e) {
      throw new FailureException(
          "cannot write the deck for ccx in " + folder + ": " + e.getMessage(), e);
    }
    request.progress().update("CalculiX", 0, 0);
    try (Subprocess process = ccx.start(request)) {
      process.await();
      ccx.failure =
          process.failure(
              "ccx ended with status " + process.exitStatus() + " before it had written all modes");
    }
    request.progress().update("CalculiX", 1, 1);
    return ccx;
  }

  Path frd() {
    return folder.resolve(JOB + ".frd");
  }

  Path dat() {
    return folder.resolve(JOB + ".dat");
  }

  /** Returns whether ccx got through so many steps with no error. */
  synchronized boolean completed(int steps) {
    return firstFailedStep > steps && (step > steps || firstFailedStep == steps + 1);
  }

  /** Returns whether ARPACK refused the number of modes as too many for the model. */
  synchronized boolean tooManyModes() {
    return errors.stream().anyMatch(error -> error.contains("aupd: info=-3"));
  }

  /** Returns the most modes that ccx computes: it wants five Lanczos vectors for each. */
  synchronized int mostModes() {
    return equations / 5;
  }

  synchronized RuntimeException failure(Path deck) {
    return errors.isEmpty()
        ? failure
        : new InputException("ccx refused " + deck + ":\n  " + String.join("\n  ", errors));
  }

  synchronized void passWarnings(Notes notes) {
    // ccx makes a material for point masses, and then complains of it.
    warnings.stream()
        .filter(text -> !text.matches(".*material (MASS|SPRING|DASHPOT|GAP).*"))
        .forEach(text -> notes.warn("ccx said: " + text));
  }

  private Subprocess start(ModelRequest request) {
    String program =
        request.option(OPTION).orElseGet(() -> System.getenv().getOrDefault("MODECOMB_CCX", "ccx"));
    // A path is meant from the user's folder, not from the scratch folder.
    boolean isPath = program.contains("/") || program.contains(File.separator);
    Launch launch =
        Subprocess.of(
                "CalculiX",
                List.of(isPath ? new File(program).getAbsolutePath() : program, "-i", JOB))
            .directory(folder)
            .timeLimit(request)
            .onLine(this::listen);
    try {
      return launch.start();
    } catch (FailureException e) {
      throw new FailureException(
          e.getMessage()
              + ". Install it (apt install calculix-ccx), or name the program with --ccx",
          e);
    }
  }

  private synchronized void listen(String raw) {
    String line = raw.strip().replaceAll("\\s+", " ");
    if (line.matches("STEP [0-9]{1,9}|Job finished")) {
      step++;
    } else if (previous.equals("number of equations") && Card.isWhole(line)) {
      equations = Integer.parseInt(line);
    }
    previous = line;
    if (line.startsWith("*ERROR")) {
      // Faults in a step's cards are reported before the step is announced.
      firstFailedStep = Math.min(firstFailedStep, line.contains("reading") ? step + 1 : step);
      begin(errors, line);
    } else if (line.startsWith("*WARNING")) {
      begin(warnings, line);
    } else if (linesLeft-- > 0
        && (raw.startsWith("  ") || open.get(open.size() - 1).endsWith(":"))
        && !line.isEmpty()) {
      open.set(open.size() - 1, open.get(open.size() - 1) + " " + line);
    } else {
      linesLeft = 0;
    }
  }

  private void begin(List<String> messages, String line) {
    linesLeft = 0;
    if (messages.size() < MOST_MESSAGES) {
      messages.add(line);
      open = messages;
      linesLeft = MESSAGE_LINES;
    }
  }
}
