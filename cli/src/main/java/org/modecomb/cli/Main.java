package org.modecomb.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modecomb.cli.options.Invocation;
import org.modecomb.cli.options.JobFile;
import org.modecomb.cli.options.Terminal;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Provenance;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import picocli.CommandLine;

/** The modecomb command. */
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            List.of(args),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(List<String> args, OutputStream out, OutputStream err) {
    // The launcher knows whether standard error is a terminal, which Java cannot tell.
    Terminal terminal = new Terminal(err, Boolean.getBoolean("modecomb.terminal"));
    try (Invocation invocation = new Invocation(terminal)) {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      dispatch(args, invocation, terminal, buffered);
      buffered.flush();
      return 0;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.finishProgress();
      // A reader such as 'head' that has seen enough needs no message.
      if (!String.valueOf(e.getMessage()).endsWith("Broken pipe")) {
        terminal.say("error", describe(e));
      }
      if (System.getenv("MODECOMB_DEBUG") != null) {
        e.printStackTrace(new PrintStream(err, true, StandardCharsets.UTF_8));
      }
      return e instanceof InputException || e instanceof InvalidPathException ? BAD_INPUT : FAILURE;
    }
  }

  private static void dispatch(
      List<String> args, Invocation invocation, Terminal terminal, OutputStream out)
      throws IOException {
    if (args.isEmpty()) {
      throw new InputException("no command is given.\n\n" + Commands.help().stripTrailing());
    }
    String name = args.get(0);
    List<String> rest = args.subList(1, args.size());
    if (List.of("help", "--help", "-h").contains(name)) {
      print(rest.isEmpty() ? Commands.help() : usage(Commands.named(rest.get(0))), out);
    } else if (List.of("--version", "-V").contains(name)) {
      print("modecomb " + version() + "\n", out);
    } else {
      CommandLine parser = Commands.named(name);
      Commands.parse(parser, rest);
      if (parser.isUsageHelpRequested()) {
        print(usage(parser), out);
      } else {
        execute(withJob(name, parser, rest, invocation), args, invocation, terminal, out);
      }
    }
  }

  private static Task withJob(
      String name, CommandLine parser, List<String> arguments, Invocation invocation) {
    Task task = parser.getCommand();
    List<Path> jobs =
        Stream.concat(Optional.ofNullable(task.job).stream(), task.jobOperand().stream()).toList();
    if (jobs.isEmpty()) {
      return task;
    }
    if (jobs.size() > 1) {
      throw new InputException(
          "two job files are given, " + jobs.get(0) + " and " + jobs.get(1) + ": keep one");
    }
    if (!jobs.get(0).toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")) {
      throw new InputException(
          jobs.get(0)
              + " is not a job file, which ends in .yaml or .json. For a model, write --model "
              + jobs.get(0));
    }
    Set<String> passedOver = task.takesRunJobs() ? JobFile.keys(Commands.named("run")) : Set.of();
    List<String> all =
        new ArrayList<>(JobFile.arguments(jobs.get(0), parser, passedOver, invocation));
    all.addAll(arguments);
    CommandLine fresh = Commands.named(name);
    Commands.parse(fresh, all);
    return fresh.getCommand();
  }

  private static void execute(
      Task task, List<String> args, Invocation invocation, Terminal terminal, OutputStream out)
      throws IOException {
    task.output.check();
    Document document = task.run(invocation);
    document.facts().forEach(terminal::say);
    Provenance provenance =
        new Provenance(
            version(),
            args.get(0),
            args,
            invocation.inputs().stream().map(Provenance.Input::new).toList(),
            terminal.log());
    task.output.write(document, provenance, terminal, out);
  }

  private static String describe(Throwable e) {
    if (e instanceof InputException
        || e instanceof FailureException
        || e instanceof InvalidPathException) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof OutOfMemoryError) {
      return "out of memory, with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB: set MODECOMB_JAVA_OPTS=-Xmx8g, or keep fewer modes";
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      return "cannot write the results: "
          + Objects.requireNonNullElse(e.getCause(), e).getMessage();
    }
    return "a fault in modecomb: "
        + e
        + ". Please report it, with the output of a run with MODECOMB_DEBUG=1";
  }

  private static String usage(CommandLine parser) {
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unreleased");
  }

  private static void print(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
