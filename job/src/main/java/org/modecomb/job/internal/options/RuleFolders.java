package org.modecomb.job.internal.options;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.spi.Notes;

/** Where rules are found. */
public record RuleFolders(
    @Help(
            label = "DIR",
            text = "A folder of JARs with more rules, spectra or record formats. Repeatable.")
        List<Path> rulesDir) {
  private static @Nullable Rules installedRules;

  /** Loads the installation's rules and the user's, and warns of any that fail. */
  public Rules load(Notes notes) {
    Rules rules = installedRules();
    for (Path folder : rulesDir) {
      rules = rules.plusFolder(folder);
    }
    rules.problems().forEach(notes::warn);
    return rules;
  }

  /** The installation's rules are loaded once, so that later jobs find them compiled. */
  private static synchronized Rules installedRules() {
    if (installedRules == null) {
      Rules own = Rules.load();
      installedRules = installed().map(own::plusFolder).orElse(own);
    }
    return installedRules;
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
