package org.modecomb.motion.internal.spectrum;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Spec;
import org.modecomb.files.Table;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.InputException;
import org.modecomb.spi.RuleInfo;

/** A spectrum's file and the parameters after it: {@code FILE} or {@code FILE:key=value,...}. */
public record SpectrumPath(Path file, Map<String, String> parameters) {
  private static final Pattern PARAMETERS = Pattern.compile(":(?=\\s*[A-Za-z][\\w-]*\\s*=)");

  /** Splits at the colon that leaves an existing file, so that C:\ and colons in names are safe. */
  public static Optional<SpectrumPath> find(String text, Path folder) {
    Matcher colon = PARAMETERS.matcher(text);
    // In "book.xlsx#Sheet:scale=2" the parameters would otherwise pass as part of the sheet's name.
    boolean plain = !PARAMETERS.matcher(text).find();
    Optional<SpectrumPath> whole =
        existing(text, folder)
            .filter(file -> plain || Files.exists(file))
            .map(file -> new SpectrumPath(file, Map.of()));
    while (whole.isEmpty() && colon.find()) {
      whole =
          existing(text.substring(0, colon.start()), folder)
              .map(file -> new SpectrumPath(file, Spec.parseValues(text.substring(colon.end()))));
    }
    return whole;
  }

  /** Refuses a spec that is neither a known name nor a file. */
  public static InputException notFound(String text, Path folder, List<String> names) {
    String name = PARAMETERS.split(text, 2)[0].strip();
    if (name.contains("=")) {
      return new InputException(
          "the spectrum '"
              + text
              + "' needs a name or a file, and a colon, first: write name:key=value,key=value");
    }
    if (name.matches(".*[./\\\\].*")) {
      boolean elsewhere = !folder.toString().isEmpty() && !name.startsWith("/");
      return new InputException(
          "spectrum " + name + ": no such file" + (elsewhere ? " in " + folder : ""));
    }
    return InputException.unknown("spectrum or file", name, names);
  }

  private static Optional<Path> existing(String name, Path folder) {
    try {
      return Optional.of(folder.resolve(name))
          .filter(file -> !name.isBlank() && Files.exists(Table.fileOf(file)));
    } catch (InvalidPathException e) {
      // Windows allows no colon in a name, so this part of the text is no file.
      return Optional.empty();
    }
  }

  /** Returns the factor on every ordinate, which any kind of file takes. */
  double scale() {
    String name = DesignSpectra.SCALE.name();
    RuleInfo info = RuleInfo.of("spectrum", "", "", DesignSpectra.SCALE);
    return Arguments.of(info, Map.of(name, parameters.getOrDefault(name, "1"))).number(name);
  }

  /** Returns the path with the sheet that the parameters choose. */
  Path withSheet() {
    String sheet = parameters.get("sheet");
    if (sheet == null) {
      return file;
    }

    return file.resolveSibling(file.getFileName() + "#" + sheet);
  }
}
