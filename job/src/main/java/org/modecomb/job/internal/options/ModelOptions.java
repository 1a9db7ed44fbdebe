package org.modecomb.job.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Models;
import org.modecomb.job.internal.values.ModelValue;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/** The model, and how to get its modes. */
public record ModelOptions(
    @Help(
            label = "FILE",
            text =
                "The structure: .json or .yaml (built-in), .py, .ipynb or .tcl (OpenSees), .inp or .frd (CalculiX), or .npz (an archive).")
        @Nullable ModelValue model,
    @Help(label = "UNIT", text = "m, cm, mm, in or ft. Required where the model does not say.")
        @Nullable LengthUnit lengthUnit,
    @Help(
            label = "N",
            text =
                "The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of the mass.")
        @Nullable Integer modes) {

  /** Returns the model's file, which names it in the results. */
  public Path file() {
    return given().file();
  }

  /**
   * Opens the model, which stays open until the results are written.
   *
   * @param adapt adds what the analysis needs, such as its directions
   */
  public ModalModel open(Invocation invocation, UnaryOperator<ModelRequest> adapt) {
    ModalModel opened = given().object().orElseGet(() -> read(invocation, adapt));
    if (given().object().isPresent()) {
      warnOfUnusedOptions(opened, invocation);
    }
    invocation.uses(opened);
    opened.inputs().forEach(invocation::input);
    return opened;
  }

  /** The options that say how to read a model come too late for one that a program has opened. */
  private void warnOfUnusedOptions(ModalModel opened, Invocation invocation) {
    ModelRequest unread =
        invocation.as(SourceOptions.class).addTo(ModelRequest.of(file(), invocation.notes()));
    List<String> unused = new ArrayList<>(unread.options().keySet());
    if (lengthUnit != null) {
      unused.add("length-unit");
    }
    if (modes != null && modes != opened.modes().count()) {
      unused.add("modes");
    }
    for (String option : unused) {
      invocation
          .notes()
          .warn(
              "--"
                  + option
                  + " has no effect on a model that is already open: give it where the model is opened");
    }
  }

  private ModalModel read(Invocation invocation, UnaryOperator<ModelRequest> adapt) {
    ModelRequest request =
        ModelRequest.of(file(), invocation.notes()).withProgress(invocation.progress());
    request = lengthUnit == null ? request : request.withLengthUnit(lengthUnit);
    request = modes == null ? request : request.withModes(modes);
    request = invocation.as(SourceOptions.class).addTo(request);
    // A live model's file is a stand-in, whose hash would be the same for every model.
    if (request.option("live").isEmpty()) {
      invocation.input(file());
    }
    invocation.progress().update("finding the modes of " + file(), 0, 0);
    return invocation.keepOpen(Models.open(adapt.apply(request)));
  }

  private ModelValue given() {
    if (model == null) {
      throw new InputException(
          "no model is given: add --model FILE, or the key 'model' in a job file");
    }
    return model;
  }
}
