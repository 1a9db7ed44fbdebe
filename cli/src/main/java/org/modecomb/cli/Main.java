package org.modecomb.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.modecomb.cli.failure.Failures;
import org.modecomb.cli.server.PythonServer;
import org.modecomb.cli.windows.WindowsArguments;
import org.modecomb.cli.windows.WindowsOutput;
import org.modecomb.job.Command;
import org.modecomb.job.Job;
import org.modecomb.job.JobResult;
import org.modecomb.spi.InputException;

/** The modecomb command. */
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private static final String CLOSED_PIPE =
      ".*(Broken pipe|The pipe (is being closed|has been ended))";

  private Main() {}

  /** Runs a command, or serves the Python package that started it with {@code --serve}. */
  public static void main(String[] args) {
    if (List.of(args).equals(List.of("--serve"))) {
      PythonServer.serve();
    }
    // No option is a date or a database, so picocli need not load their classes.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    if (args.length > 0 && args[0].equals("--rehearse")) {
      System.exit(Rehearsal.run(List.of(args).subList(1, args.length)));
    }
    if (File.separatorChar == '\\') {
      System.exit(
          run(
              WindowsArguments.restored(args),
              WindowsOutput.standardOutput(),
              WindowsOutput.standardError()));
    }
    System.exit(
        run(
            List.of(args),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(List<String> args, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(err);
    try {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      dispatch(args, terminal, buffered);
      buffered.flush();
      return 0;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.finishProgress();
      // A reader such as 'head' that has seen enough needs no message.
      if (!String.valueOf(e.getMessage()).matches(CLOSED_PIPE)) {
        terminal.say("error", Failures.describe(e));
      }
      if (System.getenv("MODECOMB_DEBUG") != null) {
        e.printStackTrace(new PrintStream(err, true, StandardCharsets.UTF_8));
      }
      return Failures.isBadInput(e) ? BAD_INPUT : FAILURE;
    }
  }

  private static void dispatch(List<String> args, Terminal terminal, OutputStream out)
      throws IOException {
    if (args.isEmpty()) {
      throw new InputException(
          "no command is given.\n\n" + CommandParser.overview().stripTrailing());
    }
    String name = args.get(0);
    List<String> rest = args.subList(1, args.size());
    if (List.of("help", "--help", "-h").contains(name)) {
      print(
          rest.isEmpty()
              ? CommandParser.overview()
              : new CommandParser(Command.named(rest.get(0))).usage(),
          out);
    } else if (List.of("--version", "-V").contains(name)) {
      print("modecomb " + Job.version() + "\n", out);
    } else {
      CommandParser parser = new CommandParser(Command.named(name));
      Optional<Job> job = parser.parse(rest);
      if (job.isPresent()) {
        execute(job.get().invokedAs(args), terminal, out);
      } else {
        print(parser.usage(), out);
      }
    }
  }

  private static void execute(Job job, Terminal terminal, OutputStream out) throws IOException {
    try (JobResult result = job.run(terminal, terminal)) {
      result.facts().forEach(terminal::say);
      List<Path> written = result.written();
      if (!written.isEmpty()) {
        String names =
            written.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        terminal.say(
            "wrote", names + " in " + Objects.requireNonNullElse(written.get(0).getParent(), "."));
      }
      terminal.finishProgress();
      result.print(out);
      int warnings = terminal.log().warnings().size();
      if (result.printsSummary() && warnings > 0) {
        terminal.say("see above", warnings + (warnings == 1 ? " warning" : " warnings"));
      }
    }
  }

  private static void print(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
