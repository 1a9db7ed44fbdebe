package org.modecomb.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.cli.options.Invocation;
import org.modecomb.cli.options.OutputOptions;
import org.modecomb.report.internal.output.Document;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command. It returns what it found, and {@link Main} writes that in the format asked for. */
abstract class Task {
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--job",
      order = 950,
      paramLabel = "FILE",
      description = "A YAML or JSON job file. Every option is also a key, and options override it.")
  @Nullable Path job;

  @Option(
      names = {"-h", "--help"},
      order = 999,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract Document run(Invocation invocation);

  /** Returns the job file given as an operand, for a command that takes one. */
  Optional<Path> jobOperand() {
    return Optional.empty();
  }

  /**
   * Returns whether a job file written for {@code run} serves, its other keys being passed over.
   */
  boolean takesRunJobs() {
    return false;
  }
}
