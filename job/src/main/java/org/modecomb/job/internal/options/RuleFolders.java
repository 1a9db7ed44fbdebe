package org.modecomb.job.internal.options;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.engine.Rules;
import org.modecomb.spi.Notes;

/** Where rules are found. */
public record RuleFolders(
    @Help(
            label = "DIR",
            text = "A folder of JARs with more rules, spectra or record formats. Repeatable.")
        List<Path> rulesDir) {
  /** Loads the installation's rules and the user's, and warns of any that fail. */
  public Rules load(Notes notes) {
    Rules rules = Rules.load();
    for (Path folder : Stream.concat(installed().stream(), rulesDir.stream()).toList()) {
      rules = rules.plusFolder(folder);
    }
    rules.problems().forEach(notes::warn);
    return rules;
  }

  /** Returns the folder {@code rules} beside the {@code lib} that holds this class. */
  private static Optional<Path> installed() {
    try {
      Path lib =
          Path.of(RuleFolders.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .getParent();
      return Optional.ofNullable(lib)
          .filter(folder -> folder.endsWith("lib"))
          .map(folder -> folder.resolveSibling("rules"))
          .filter(Files::isDirectory);
    } catch (URISyntaxException notAFile) {
      return Optional.empty();
    }
  }
}
