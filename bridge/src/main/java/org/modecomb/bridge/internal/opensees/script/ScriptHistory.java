package org.modecomb.bridge.internal.opensees.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.ArrayModel;

/** What a script has done to its present model. A {@code wipe} starts a new history. */
public final class ScriptHistory implements ModelPart {
  /**
   * An eigen solution of the script's own.
   *
   * @param analyses how many analyses had gone before it
   */
  record OwnEigen(JournalEntry command, int modes, double eigenvalue, int analyses) {}

  private final boolean known;
  private final Map<Integer, LoadPattern> patterns = new LinkedHashMap<>();
  private @Nullable LoadPattern openPattern;
  private final Map<String, JournalEntry> latest = new LinkedHashMap<>();

  /** The kind of each time series, such as {@code Constant}, by its tag. */
  private final Map<String, String> seriesKinds = new HashMap<>();

  final List<OwnEigen> eigenSolutions = new ArrayList<>();

  /** The nodes whose supports the script has taken away. */
  final Set<Integer> freedNodes = new HashSet<>();

  /** The ratios that {@code modalDamping} gave the lowest modes. */
  double[] modalDamping = {};

  int analyses;
  boolean lastAnalysisFailed;
  boolean transientAnalysis;

  /** The static integrator where it is not load control, or else an empty string. */
  String pathFollowing = "";

  /** Whether the script has set the integrator or the loads anew since its last analysis. */
  boolean newStage;

  /** The first analysis that was run although it is not gravity. */
  @Nullable JournalEntry beyondGravity;

  /** The analysis before which the script was stopped. */
  @Nullable JournalEntry stop;

  /** The script, the modules and files that it ran, and the data that it read. */
  List<Path> inputs = List.of();

  ScriptHistory(boolean known) {
    this.known = known;
  }

  /** Returns the history of a live model, whose script nobody watched. */
  public static ScriptHistory unknown() {
    return new ScriptHistory(false);
  }

  /** Returns whether the script was watched. If not, this history is empty. */
  public boolean isKnown() {
    return known;
  }

  /** Returns the tags of the patterns whose loads are mainly vertical, and have been analysed. */
  public int[] gravityPatterns() {
    return patterns().stream()
        .filter(pattern -> pattern.analysed && pattern.vertical && !pattern.isGroundMotion())
        .mapToInt(pattern -> pattern.tag)
        .toArray();
  }

  /** Returns a pattern's {@code load}, {@code eleLoad} and {@code sp} commands, word by word. */
  public List<List<String>> loads(int pattern) {
    List<List<String>> commands = new ArrayList<>();
    for (JournalEntry load : pattern(pattern).map(found -> found.loads).orElse(List.of())) {
      List<String> words = new ArrayList<>(List.of(load.name()));
      words.addAll(load.words());
      commands.add(words);
    }
    return commands;
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    model.inputs(inputs);
  }

  Collection<LoadPattern> patterns() {
    return patterns.values();
  }

  Optional<LoadPattern> pattern(int tag) {
    return Optional.ofNullable(patterns.get(tag));
  }

  /**
   * Returns the last use of a command such as {@code rayleigh}; of {@code model}, the first; and of
   * {@code region}, the last that sets damping.
   */
  Optional<JournalEntry> find(String command) {
    return Optional.ofNullable(latest.get(command));
  }

  /** Returns whether a pattern's loads do not vary with time. Tcl may name its series in place. */
  boolean isConstant(LoadPattern pattern) {
    String series = pattern.definition.word(2);
    return !pattern.isGroundMotion()
        && seriesKinds.getOrDefault(series, series).startsWith("Const");
  }

  void add(JournalEntry entry) {
    switch (entry.name()) {
      case "pattern" -> {
        LoadPattern pattern = new LoadPattern(entry);
        patterns.putIfAbsent(pattern.tag, pattern);
        openPattern = patterns.get(pattern.tag);
      }
      case "load", "eleLoad", "sp" -> {
        double[] named = entry.numbersAfter("-pattern");
        (named.length > 0 ? pattern((int) named[0]) : Optional.ofNullable(openPattern))
            .ifPresent(pattern -> pattern.loads.add(entry));
      }
      case "timeSeries" -> seriesKinds.put(entry.word(1), entry.word(0));
      case "region" -> {
        if (entry.words().contains("-rayleigh")) {
          latest.put(entry.name(), entry);
        }
      }
      case "remove" -> remove(entry);
      case "integrator" -> setIntegrator(entry.word(0));
      case "analysis" -> transientAnalysis = !entry.word(0).equalsIgnoreCase("Static");
      case "wipeAnalysis" -> {
        transientAnalysis = false;
        pathFollowing = "";
      }
      case "loadConst" -> {
        newStage = true;
        patterns().forEach(pattern -> pattern.heldAtZero |= !pattern.analysed);
      }
      case "failed", "converged" -> lastAnalysisFailed = entry.name().equals("failed");
      case "eigen" -> addEigen(entry);
      case "modalDamping", "modalDampingQ" -> setModalDamping(entry.numbersFrom(0));
      case "model" -> latest.putIfAbsent(entry.name(), entry);
      default -> latest.put(entry.name(), entry);
    }
  }

  /** Notes that an analysis is run, with all the loads that there are. */
  void addAnalysis() {
    analyses++;
    newStage = false;
    for (LoadPattern pattern : patterns()) {
      pattern.analysed = true;
      pattern.loadsAnalysed = pattern.loads.size();
    }
  }

  private void remove(JournalEntry entry) {
    if (entry.word(0).matches("(?i)(load)?pattern")) {
      patterns.remove((int) entry.number(1));
    } else if (entry.word(0).matches("(?i)sp(constraint)?")) {
      freedNodes.add((int) entry.number(1));
    }
  }

  /** OpenSees keeps a static and a transient integrator side by side. */
  private void setIntegrator(String name) {
    newStage = true;
    if (name.matches("(?i).*Load(Control|Path)")) {
      pathFollowing = "";
    } else if (name.matches(
        "(?i).*(Displacement|ArcLength|MinUnbal|HSConstraint|EQPath|Harmonic).*")) {
      pathFollowing = name;
    }
  }

  private void addEigen(JournalEntry entry) {
    int last = entry.words().size() - 1;
    double modes = entry.number(last - 1);
    boolean vibration =
        entry.words().stream().noneMatch(word -> word.matches("-?standard|-findLargest"));
    if (vibration) {
      eigenSolutions.add(
          new OwnEigen(
              entry, (int) (modes > 0 ? modes : entry.number(0)), entry.number(last), analyses));
    }
  }

  /** A single ratio holds for all the modes of the last eigen solution, and for no others. */
  private void setModalDamping(double[] ratios) {
    int modes =
        eigenSolutions.isEmpty() ? 0 : eigenSolutions.get(eigenSolutions.size() - 1).modes();
    modalDamping = new double[ratios.length == 1 ? modes : Math.min(modes, ratios.length)];
    for (int mode = 0; mode < modalDamping.length; mode++) {
      modalDamping[mode] = ratios[ratios.length == 1 ? 0 : mode];
    }
  }
}
