package org.modecomb.bridge.internal.worker;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.StaticCase;

/** Carries a request to the worker. */
final class RequestFile {
  private static final String NAME = "request.properties";
  private static final String OPTION = "option.";

  private RequestFile() {}

  static void write(ModelRequest request, Path folder) throws IOException {
    Properties values = new Properties();
    values.setProperty("file", request.file().toAbsolutePath().toString());
    request.lengthUnit().ifPresent(unit -> values.setProperty("length-unit", unit.name()));
    request.vertical().ifPresent(axis -> values.setProperty("vertical", axis.name()));
    request.modes().ifPresent(count -> values.setProperty("modes", Integer.toString(count)));
    request.directions().forEach(axis -> values.setProperty("direction." + axis, ""));
    values.setProperty("vertical-excited", Boolean.toString(request.verticalExcited()));
    values.setProperty("own-damping", Boolean.toString(request.ownDamping()));
    request.staticCases().forEach(type -> values.setProperty("case." + type, ""));
    values.setProperty("for-later-use", Boolean.toString(request.isForLaterUse()));
    values.setProperty("shaken-alike", Boolean.toString(request.supportsShakenAlike()));
    if (!request.supports().isEmpty()) {
      values.setProperty(
          "supports",
          request.supports().stream()
              .map(nodes -> nodes.stream().map(String::valueOf).collect(Collectors.joining(",")))
              .collect(Collectors.joining(";")));
    }
    request.options().forEach((name, value) -> values.setProperty(OPTION + name, value));
    try (Writer out = Files.newBufferedWriter(folder.resolve(NAME))) {
      values.store(out, null);
    }
  }

  static ModelRequest read(Path folder, Notes notes) throws IOException {
    Properties values = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(NAME))) {
      values.load(in);
    }
    Set<Axis> directions =
        Stream.of(Axis.values())
            .filter(axis -> values.containsKey("direction." + axis))
            .collect(Collectors.toSet());
    ModelRequest request =
        ModelRequest.of(Path.of(values.getProperty("file")), notes).withDirections(directions);
    for (StaticCase.Type type : StaticCase.Type.values()) {
      request = values.containsKey("case." + type) ? request.withStaticCases(type) : request;
    }
    for (String key : values.stringPropertyNames()) {
      String value = values.getProperty(key);
      request =
          switch (key) {
            case "length-unit" -> request.withLengthUnit(LengthUnit.valueOf(value));
            case "vertical" -> request.withVertical(Axis.valueOf(value));
            case "supports" ->
                request.withSupports(Stream.of(value.split(";")).map(RequestFile::tags).toList());
            case "shaken-alike" ->
                Boolean.parseBoolean(value) ? request.withSupportsShakenAlike() : request;
            case "modes" -> request.withModes(Integer.parseInt(value));
            case "for-later-use" -> Boolean.parseBoolean(value) ? request.forLaterUse() : request;
            case "vertical-excited" ->
                Boolean.parseBoolean(value) ? request.withVerticalExcited() : request;
            case "own-damping" -> Boolean.parseBoolean(value) ? request.withOwnDamping() : request;
            default ->
                key.startsWith(OPTION)
                    ? request.withOption(key.substring(OPTION.length()), value)
                    : request;
          };
    }
    return request;
  }

  private static Set<Integer> tags(String list) {
    return Stream.of(list.split(","))
        .filter(tag -> !tag.isEmpty())
        .map(Integer::valueOf)
        .collect(Collectors.toSet());
  }
}
