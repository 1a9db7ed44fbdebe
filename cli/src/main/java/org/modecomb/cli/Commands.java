package org.modecomb.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modecomb.cli.options.OutputOptions;
import org.modecomb.cli.options.Values;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.engine.Damping;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, and how their arguments are read. */
final class Commands {
  private static final List<Supplier<Task>> ALL =
      List.of(
          RunCommand::new,
          CombineCommand::new,
          ModesCommand::new,
          SpectrumCommand::new,
          RecordCommand::new,
          AssessCommand::new,
          RulesCommand::new);

  private Commands() {}

  /** Returns the parser of one command. Building only the one in use keeps start-up short. */
  static CommandLine named(String name) {
    Task task =
        ALL.stream()
            .map(Supplier::get)
            .filter(candidate -> nameOf(candidate).equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.unknown(
                        "command",
                        name,
                        ALL.stream().map(Supplier::get).map(Commands::nameOf).toList()));
    CommandLine parser =
        new CommandLine(task)
            .setExpandAtFiles(false)
            .setCommandName("modecomb " + name)
            .setUsageHelpLongOptionsMaxWidth(26);
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%n")
        .parameterListHeading("%n")
        .synopsisHeading("%nUsage: ");
    Stream.<Reader<?>>of(
            new Reader<>(Axis.class, Axis::parse),
            new Reader<>(LengthUnit.class, LengthUnit::parse),
            new Reader<>(Damping.class, Values::damping),
            new Reader<>(Double.class, Values::number),
            new Reader<>(double.class, Values::number),
            new Reader<>(Integer.class, Values::integer),
            new Reader<>(int.class, Values::integer),
            new Reader<>(
                OutputOptions.Format.class,
                text -> Values.choice("format", OutputOptions.Format.class, text)),
            new Reader<>(
                DesignCheck.Kind.class,
                text -> Values.choice("kind of set", DesignCheck.Kind.class, text)))
        .forEach(reader -> reader.addTo(parser));
    return parser;
  }

  /** Not a lambda: JDK 17 crashes when it archives one of an interface as old as picocli's. */
  private record Reader<T>(Class<T> type, Function<String, T> read)
      implements CommandLine.ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return read.apply(text);
    }

    void addTo(CommandLine parser) {
      parser.registerConverter(type, this);
    }
  }

  /** Reads the arguments, turning the parser's complaints into ours. */
  static void parse(CommandLine parser, List<String> arguments) {
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new InputException(explain(e, parser.getCommandSpec()), e);
    }
  }

  static String help() {
    StringBuilder text =
        new StringBuilder(
            "Seismic response spectrum analysis: combine modes and directions by any published rule.\n\nUsage: modecomb COMMAND [OPTIONS]\n\n");
    ALL.stream()
        .map(Supplier::get)
        .forEach(
            task ->
                text.append(
                    String.format(
                        Locale.ROOT, "  %-9s %s\n", nameOf(task), annotation(task).header()[0])));
    return text
        + "\n'modecomb COMMAND --help' gives a command's options, and 'modecomb --version' the version.\n"
        + "Results go to standard output, and notes to standard error.\nThe exit status is 0 for a result, 2 for bad input and 1 for a failure.\n";
  }

  private static String explain(CommandLine.ParameterException e, CommandSpec command) {
    if (e.getCause() instanceof InputException cause) {
      return (e.getArgSpec() instanceof CommandLine.Model.OptionSpec option
              ? option.longestName() + ": "
              : "")
          + cause.getMessage();
    }
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.getUnmatched().get(0).startsWith("--")) {
      String given = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      List<String> known =
          command.options().stream().map(CommandLine.Model.OptionSpec::longestName).toList();
      return InputException.unknown("option", given, known)
              .getMessage()
              .replaceFirst("Known: .*", "")
          + "See '"
          + command.name()
          + " --help'";
    }
    return e.getMessage() + ". See '" + command.name() + " --help'";
  }

  private static String nameOf(Task task) {
    return annotation(task).name();
  }

  private static Command annotation(Task task) {
    return Objects.requireNonNull(task.getClass().getAnnotation(Command.class));
  }
}
