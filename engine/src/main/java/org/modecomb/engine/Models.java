package org.modecomb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/**
 * Opens a model through whichever {@link ModalSource} reads it, and {@linkplain ModelFinisher
 * finishes} it.
 */
public final class Models {
  private Models() {}

  /**
   * Opens the model with the sources that the thread's context class loader offers.
   *
   * @throws InputException if no source reads the file, or the model is faulty
   */
  public static ModalModel open(ModelRequest request) {
    return open(request, Thread.currentThread().getContextClassLoader());
  }

  /** Opens the model with the sources that a class loader offers. */
  public static ModalModel open(ModelRequest request, ClassLoader loader) {
    List<ModalSource> sources = sources(loader, request.notes());
    List<ModalSource> able = sources.stream().filter(source -> source.accepts(request)).toList();
    if (able.isEmpty()) {
      throw new InputException(
          request.file()
              + " is not a known kind of model. "
              + (sources.isEmpty()
                  ? "No modal source was found: add modecomb-bridge to the class path"
                  : "Models are: " + describe(sources)));
    }
    if (able.size() > 1) {
      throw new InputException(
          request.file()
              + " could be read by several sources, so remove all but one: "
              + describe(able));
    }
    ModalSource source = able.get(0);
    if (!request.supports().isEmpty() && !source.givesSupports()) {
      throw new InputException(
          request.file()
              + ": 'supports' cannot be used with this kind of model, "
              + source.description()
              + ", since it does not give the responses to each support's motion. OpenSees models, matrices models under the built-in solver, and their archives do");
    }
    for (String option : request.options().keySet()) {
      if (!source.options().contains(option) && !BuildingOptions.NAMES.contains(option)) {
        Set<String> known =
            sources.stream()
                .flatMap(s -> s.options().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (!known.contains(option)) {
          throw InputException.unknown("source option", option, known);
        }
        request
            .notes()
            .warn(
                "the option '"
                    + option
                    + "' has no effect on this kind of model: "
                    + source.description());
      }
    }
    ModalModel model = ModelFinisher.finish(request, source::open);
    try {
      BuildingOptions.check(model, request, source);
    } catch (InputException e) {
      model.close();
      throw e;
    }
    return model;
  }

  private static List<ModalSource> sources(ClassLoader loader, Notes notes) {
    List<ModalSource> sources = new ArrayList<>();
    for (ServiceLoader.Provider<ModalSource> provider :
        ServiceLoader.load(ModalSource.class, loader).stream().toList()) {
      try {
        sources.add(provider.get());
      } catch (ServiceConfigurationError e) {
        notes.warn(
            "the modal source "
                + provider.type().getName()
                + " failed to load: "
                + Objects.requireNonNullElse(e.getCause(), e));
      }
    }
    return sources;
  }

  private static String describe(List<ModalSource> sources) {
    return sources.stream().map(ModalSource::description).collect(Collectors.joining("; "));
  }
}
