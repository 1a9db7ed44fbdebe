package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.MassReader;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/**
 * Runs a script up to the state that is to be analysed.
 *
 * <p>The runner inside the interpreter pauses the script before each analysis, and sends its
 * journal: what the script has done since the last pause. The script goes on only if it is told to.
 * So a script that is stopped is still inside that analysis command while its model is read.
 */
public final class ScriptRun {
  /** The script raised an error. */
  public static final class Failed extends InputException {
    private static final long serialVersionUID = 1;

    private Failed(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private static final int MOST_QUOTED = 3;

  private final Commands ops;
  private final ModelRequest request;
  private final Notes notes;
  private final ScriptOptions options;
  private final ScriptFiles files;
  private final Set<String> prompts = new LinkedHashSet<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Set<String> missing = new LinkedHashSet<>();

  /** The gravity that the analysis at which the script was stopped would have applied. */
  private List<LoadPattern> pendingGravity = List.of();

  private ScriptHistory history = new ScriptHistory(true);
  private int earlierModels;
  private boolean callIsDue;

  /** Whether the line of {@code --stop-after} is still to come. */
  private boolean lineIsDue;

  /** Whether that line has begun analyses, all of which are to be run. */
  private boolean lineAnalyses;

  /** Whether this model was let past gravity only because it had no mass. */
  private boolean massless;

  private ScriptRun(Commands ops, ModelRequest request) {
    this.ops = ops;
    this.request = request;
    notes = request.notes();
    options = ScriptOptions.of(request);
    files = new ScriptFiles(request.file());
    callIsDue = !options.call().isEmpty();
    lineIsDue = options.stopAfter().isPresent();
  }

  /**
   * Runs the request's script, and leaves the interpreter in the state to analyse.
   *
   * @return what the script did to the model that is left
   * @throws InputException if the script fails, or never is in that state
   */
  public static ScriptHistory run(Commands ops, ModelRequest request) {
    ScriptRun run = new ScriptRun(ops, request);
    run.follow();
    run.report();
    UnappliedPatterns.remove(ops, run.history, request);
    if (!run.pendingGravity.isEmpty()) {
      PendingGravity.apply(run.pendingGravity, ops, run.history, run.notes);
    }
    run.history.inputs = run.files.inputs();
    return run.history;
  }

  private void follow() {
    String task = "Running " + request.file().getFileName();
    request.progress().update(task, 0, 0);
    List<String> start =
        new ArrayList<>(List.of(request.file().toAbsolutePath().toString(), options.call()));
    start.addAll(options.arguments());
    Optional<JournalEntry> pause = advance("modecomb_script", start.toArray());
    while (pause.isPresent()
        && !stopsBefore(new AnalysisStep(pause.get(), history, ops, request))) {
      history.addAnalysis();
      request.progress().update(task + ": " + pause.get(), 0, 0);
      pause = advance("modecomb_resume");
    }
    if (lineIsDue) {
      throw new InputException(
          "--stop-after names "
              + options.stopAfter().orElseThrow()
              + ", but the script ran no model or analyze command from there. Name the line of"
              + " one, or of the call that leads to it");
    }
    if (massless) {
      throw new InputException(
          hasMass()
              ? "the model has no mass yet where the script leaves gravity behind, with "
                  + history.beyondGravity
                  + ". Set the masses before that line, or give --state end to take the model as"
                  + " the script leaves it"
              : "the model has no mass. Give some with the mass command, or to its elements, before "
                  + history.beyondGravity);
    }
  }

  /** Lets the script run, and returns the analysis that it pauses before. Empty if it has ended. */
  private Optional<JournalEntry> advance(String command, Object... arguments) {
    List<JournalEntry> journal;
    try {
      journal = JournalEntry.parse(ops.texts(command, arguments).get(0));
    } catch (Commands.Refused e) {
      throw new Failed("the script " + request.file() + " failed: " + e.getMessage(), e);
    }
    journal.forEach(this::take);
    return journal.stream().filter(JournalEntry::isAnalysis).findFirst();
  }

  private void take(JournalEntry entry) {
    switch (entry.name()) {
      case "wipe" -> {
        earlierModels += history.analyses > 0 || !history.eigenSolutions.isEmpty() ? 1 : 0;
        history = new ScriptHistory(true);
        massless = false;
      }
      case "read", "wrote", "cell" -> files.add(entry);
      case "input" -> entry.stack().stream().limit(1).forEach(line -> prompts.add("" + line));
      case "skipped" -> skipped.add("'" + entry.word(0) + "'");
      case "missing" -> missing.add(entry.word(0));
      case "call" -> callIsDue = false;
      default -> history.add(entry);
    }
    if (lineIsDue && (entry.isAnalysis() || entry.name().equals("model")) && isAtLine(entry)) {
      lineIsDue = false;
      lineAnalyses = entry.isAnalysis();
    }
  }

  private boolean isAtLine(JournalEntry entry) {
    return options.stopAfter().stream()
        .anyMatch(named -> entry.stack().stream().anyMatch(line -> line.isNamedBy(named)));
  }

  private boolean stopsBefore(AnalysisStep step) {
    lineAnalyses = lineAnalyses && isAtLine(step.command());
    Optional<String> reason = step.otherThanGravity();
    if (reason.isEmpty()) {
      return false;
    }
    if (options.stopsAtGravity() && !callIsDue && !lineIsDue && !lineAnalyses) {
      if (massless) {
        // The script may yet drop this model for another, as after a moment-curvature analysis.
        return history.newStage && hasMass();
      }
      massless = !hasMass();
      if (!massless) {
        stop(step, reason.get());
        return true;
      }
    }
    if (history.beyondGravity == null) {
      history.beyondGravity = step.command();
    }
    return false;
  }

  private void stop(AnalysisStep step, String reason) {
    history.stop = step.command();
    Optional<String> leftOut = step.gravityLeftOut();
    pendingGravity = step.constantGravity();
    pendingGravity.forEach(pattern -> pattern.analysed = true);
    notes.assume(
        "the script was stopped before "
            + step.command()
            + ", which "
            + reason
            + (history.gravityPatterns().length == 0
                ? ". No gravity load pattern is on the model there"
                : "")
            + ". To take the model as the script leaves it, give --state end");
    leftOut.ifPresent(notes::warn);
    List<ScriptLine> built = history.find("model").map(JournalEntry::stack).orElse(List.of());
    UnreachedCode later = new UnreachedCode(files, built, step.command().stack());
    later
        .nextModel()
        .ifPresent(
            line ->
                notes.warn(
                    "the script seems to build another model at "
                        + line
                        + ", which was not reached. To analyse that one, give "
                        + line.asOption()
                        + ", or --state end for the last as the script leaves it"));
    later
        .nextMass()
        .filter(line -> later.nextModel().isEmpty())
        .ifPresent(
            line ->
                notes.warn(
                    "the script seems to set masses at "
                        + line
                        + ", which was not reached, so they are left out. Set them before the"
                        + " line where it was stopped, or give --state end"));
    later
        .loop()
        .ifPresent(
            line ->
                notes.assume(
                    "the loop at "
                        + line
                        + " builds the model anew each time: this is the model of the pass in"
                        + " which it was stopped. To choose another, use --call or --script-arg"));
  }

  private boolean hasMass() {
    if (ops.attempt("getNodeTags").filter(tags -> tags.values().length > 0).isEmpty()) {
      return false;
    }
    Nodes nodes = new Nodes(ops);
    double[] ones = nodes.dofs().mapToDouble(dof -> 1).toArray();
    // Most models have mass on a node, which is far quicker to ask for.
    return ops.attempt("nodeMass", nodes.tags(), 1)
            .filter(masses -> Vectors.peak(masses.values()) > 0)
            .isPresent()
        || Vectors.peak(MassReader.read(ops, nodes, new Elements(ops, nodes)).times(ones)) > 0;
  }

  private void report() {
    if (history.lastAnalysisFailed) {
      notes.warn(
          "the script's last analysis failed, so the model may carry only part of its loads");
    }
    if (history.beyondGravity != null) {
      notes.assume(
          "the script went past gravity, from "
              + history.beyondGravity
              + ". The modes and the static values include what that did to the model");
    }
    if (earlierModels > 0) {
      notes.assume(
          "the script analyses more than one model: this is the one from "
              + history.find("model").map(JournalEntry::toString).orElse("its last wipe"));
    }
    if (!options.call().isEmpty() || !options.arguments().isEmpty()) {
      notes.assume(
          "the script was run with"
              + (options.call().isEmpty() ? "" : " --call " + options.call())
              + String.join(
                  "", options.arguments().stream().map(word -> " --script-arg " + word).toList()));
    }
    if (!prompts.isEmpty()) {
      notes.assume("the script asked for input, and got an empty line: " + some(prompts));
    }
    if (!missing.isEmpty()) {
      notes.assume("plots were skipped, as their packages are not installed: " + some(missing));
    }
    if (!skipped.isEmpty()) {
      notes.assume("shell commands and IPython magics were not run: " + some(skipped));
    }
  }

  private static String some(Set<String> items) {
    return String.join("; ", items.stream().limit(MOST_QUOTED).toList())
        + (items.size() > MOST_QUOTED ? " and " + (items.size() - MOST_QUOTED) + " more" : "");
  }
}
