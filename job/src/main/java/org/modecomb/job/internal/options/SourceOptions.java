package org.modecomb.job.internal.options;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Binder;
import org.modecomb.job.internal.values.KeyValues;
import org.modecomb.job.internal.values.ProgramName;
import org.modecomb.job.internal.values.Schema;
import org.modecomb.job.internal.values.ScriptArguments;
import org.modecomb.job.internal.values.SourceText;
import org.modecomb.spi.ModelRequest;

/**
 * The options that only some modal sources read. Each field reaches the source under its own key.
 */
public record SourceOptions(
    @Help(
            label = "LIST",
            text =
                "OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none. Default: the rigid diaphragms.")
        @Nullable SourceText levels,
    @Help(
            label = "N",
            text =
                "OpenSees: add the forces at N points along each beam and column, its ends included.")
        @Schema("{'type': 'integer', 'minimum': 2, 'maximum': 101}")
        @Nullable SourceText stations,
    @Help(label = "LIST", text = "OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.")
        @Nullable SourceText driftPairs,
    @Help(label = "LIST", text = "OpenSees: further eleResponse queries.")
        @Nullable SourceText elementResponses,
    @Help(
            label = "STATE",
            text =
                "OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it. Default: gravity.")
        @Schema("{'enum': ['gravity', 'end']}")
        @Nullable String state,
    @Help(
            label = "[FILE:]LINE",
            text =
                "OpenSees: do not stop the script until it is past this model or analyze command.")
        @Schema("{'type': ['string', 'integer']}")
        @Nullable SourceText stopAfter,
    @Help(
            label = "FUNCTION",
            text =
                "OpenSees: the script's function that builds the model, such as build or \"build(3)\".")
        @Nullable String call,
    @Help(
            label = "TEXT",
            text =
                "OpenSees: an argument for the script, as in --script-arg=--storeys=3. Repeatable.")
        @Nullable ScriptArguments scriptArg,
    @Help(
            label = "PROGRAM",
            text = "The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.")
        @Nullable ProgramName python,
    @Help(label = "COMMAND", text = "The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.")
        @Nullable ProgramName opensees,
    @Help(label = "PROGRAM", text = "CalculiX. Default: ccx on the path.")
        @Nullable ProgramName ccx,
    @Help(label = "FILE", text = "A shared library that implements the C interface.")
        @Nullable Path solverLibrary,
    @Help(label = "SECONDS", text = "The time limit for an external solver. Default: 3600.")
        @Schema("{'type': 'number', 'exclusiveMinimum': 0}")
        @Nullable SourceText timeout,
    @Help(
            label = "KEY=VALUE",
            text =
                "An option for a third party's modal source, or solver-options=TEXT for a solver library. Repeatable.")
        @Nullable KeyValues sourceOption) {

  ModelRequest addTo(ModelRequest request) {
    Map<String, String> options =
        new TreeMap<>(sourceOption == null ? Map.of() : sourceOption.values());
    for (RecordComponent field : SourceOptions.class.getRecordComponents()) {
      Object value = valueOf(field);
      boolean none = value instanceof ScriptArguments arguments && arguments.words().isEmpty();
      if (value != null && !none && field.getType() != KeyValues.class) {
        options.put(Binder.key(field), value.toString());
      }
    }
    ModelRequest added = request;
    for (Map.Entry<String, String> option : options.entrySet()) {
      added = added.withOption(option.getKey(), option.getValue());
    }
    return added.stations().isPresent() ? added.withStations(added.stations().getAsInt()) : added;
  }

  private @Nullable Object valueOf(RecordComponent field) {
    try {
      return field.getAccessor().invoke(this);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(field.getName(), e);
    }
  }
}
