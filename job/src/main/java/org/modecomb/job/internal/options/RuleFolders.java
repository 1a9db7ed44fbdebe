package org.modecomb.job.internal.options;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.files.Parallel;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Where rules are found. */
public record RuleFolders(
    @Help(
            label = "DIR",
            text = "A folder of JARs with more rules, spectra or record formats. Repeatable.")
        List<Path> rulesDir) {
  private static volatile @Nullable Rules installedRules;

  /** Loads the installation's rules and the user's, and warns of any that fail. */
  public Rules load(Notes notes) {
    Rules rules = installedRules();
    for (Path folder : rulesDir) {
      rules = rules.plusFolder(folder);
    }
    rules.problems().forEach(notes::warn);
    return rules;
  }

  /**
   * Does some work that needs no rules. In a process's first job, a second thread meanwhile loads
   * the installation's, which takes about as long as reading the job does.
   */
  public static <T> T loadingMeanwhile(Supplier<T> work) {
    if (installedRules != null) {
      return work.get();
    }
    AtomicReference<T> result = new AtomicReference<>();
    List<Runnable> tasks = List.of(() -> result.set(work.get()), RuleFolders::preload);
    Parallel.forEach(tasks.size(), tasks.size(), () -> task -> tasks.get(task).run());
    return Objects.requireNonNull(result.get());
  }

  private static void preload() {
    try {
      installedRules();
    } catch (InputException faultyInstallation) {
      // A job that needs the rules loads them again, and is refused then.
    }
  }

  /** The installation's rules are loaded once, so that later jobs find them compiled. */
  private static synchronized Rules installedRules() {
    Rules rules = installedRules;
    if (rules == null) {
      Rules own = Rules.load();
      rules = installed().map(own::plusFolder).orElse(own);
      installedRules = rules;
    }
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
