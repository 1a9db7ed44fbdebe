package org.modecomb.cli.options;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Models;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import picocli.CommandLine.Option;

/** The model, and how to get its modes. */
public final class ModelOptions {
  @Option(
      names = "--model",
      order = 100,
      paramLabel = "FILE",
      description =
          "The structure: .json (built-in), .py or .tcl (OpenSees), .inp or .frd (CalculiX), or .npz (an archive).")
  @Nullable Path model;

  @Option(
      names = "--length-unit",
      order = 101,
      paramLabel = "UNIT",
      description = "m, cm, mm, in or ft. Required where the model does not say.")
  @Nullable LengthUnit lengthUnit;

  @Option(
      names = "--modes",
      order = 102,
      paramLabel = "N",
      description =
          "The number of modes. Default: all for the built-in solver, else enough for 90%% of the mass.")
  @Nullable Integer modes;

  @Option(
      names = "--levels",
      order = 700,
      paramLabel = "LIST",
      description =
          "OpenSees: elevations from the base up, or node:TAG, for storey drifts and shears.")
  @Nullable String levels;

  @Option(
      names = "--drift-pairs",
      order = 701,
      paramLabel = "LIST",
      description = "OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.")
  @Nullable String driftPairs;

  @Option(
      names = "--element-responses",
      order = 702,
      paramLabel = "LIST",
      description = "OpenSees: further eleResponse queries.")
  @Nullable String elementResponses;

  @Option(
      names = "--python",
      order = 703,
      paramLabel = "PROGRAM",
      description = "The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.")
  @Nullable String python;

  @Option(
      names = "--opensees",
      order = 704,
      paramLabel = "COMMAND",
      description = "The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.")
  @Nullable String opensees;

  @Option(
      names = "--ccx",
      order = 705,
      paramLabel = "PROGRAM",
      description = "CalculiX. Default: ccx on the path.")
  @Nullable String ccx;

  @Option(
      names = "--solver-library",
      order = 706,
      paramLabel = "FILE",
      description = "A shared library that implements the C interface.")
  @Nullable Path solverLibrary;

  @Option(
      names = "--timeout",
      order = 707,
      paramLabel = "SECONDS",
      description = "The time limit for an external solver. Default: 3600.")
  @Nullable String timeout;

  @Option(
      names = "--source-option",
      order = 708,
      paramLabel = "KEY=VALUE",
      description =
          "An option for a third party's modal source, or solver-options=TEXT for a solver library. Repeatable.")
  Map<String, String> sourceOptions = new LinkedHashMap<>();

  public Path file() {
    if (model == null) {
      throw new InputException(
          "no model is given: add --model FILE, or the key 'model' in a job file");
    }
    return model;
  }

  /**
   * Opens the model, which stays open until the results are written.
   *
   * @param adapt adds what the analysis needs, such as its directions
   */
  public ModalModel open(Invocation invocation, UnaryOperator<ModelRequest> adapt) {
    ModelRequest request =
        ModelRequest.of(file(), invocation.notes()).withProgress(invocation.progress());
    request = lengthUnit == null ? request : request.withLengthUnit(lengthUnit);
    request = modes == null ? request : request.withModes(modes);
    for (Map.Entry<String, String> option : options(invocation).entrySet()) {
      request = request.withOption(option.getKey(), option.getValue());
    }
    invocation.input(file());
    invocation.progress().update("finding the modes of " + file(), 0, 0);
    ModalModel opened = invocation.keepOpen(Models.open(adapt.apply(request)));
    opened.inputs().forEach(invocation::input);
    return opened;
  }

  private Map<String, String> options(Invocation invocation) {
    Map<String, String> options = new TreeMap<>(sourceOptions);
    BiConsumer<String, @Nullable Object> put =
        (name, value) ->
            Optional.ofNullable(value).ifPresent(given -> options.put(name, given.toString()));
    put.accept("levels", levels);
    put.accept("drift-pairs", driftPairs);
    put.accept("element-responses", elementResponses);
    put.accept("python", python);
    put.accept("opensees", opensees);
    put.accept("ccx", ccx);
    put.accept("solver-library", solverLibrary);
    put.accept("timeout", timeout);
    for (String program : List.of("python", "opensees", "ccx")) {
      options.computeIfPresent(
          program, (name, command) -> besideJob(invocation.folderOf("--" + name), command));
    }
    return options;
  }

  /**
   * A program's relative path in a job file starts from that file's folder; a bare name is on the
   * path.
   */
  private static String besideJob(Path folder, String command) {
    File beside = new File(folder.toFile(), command);
    return !folder.toString().isEmpty() && new File(command).getParent() != null && beside.isFile()
        ? beside.getAbsolutePath()
        : command;
  }
}
