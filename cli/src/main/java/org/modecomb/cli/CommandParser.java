package org.modecomb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.job.Command;
import org.modecomb.job.Job;
import org.modecomb.job.Option;
import org.modecomb.spi.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads one command's arguments into a job. The options come from the {@link Command} itself. */
final class CommandParser {
  private static final String JOB = "--job";

  private final Command command;
  private final CommandLine parser;
  private final Map<ArgSpec, Option> options = new LinkedHashMap<>();
  private final List<ArgSpec> jobFiles = new ArrayList<>();

  CommandParser(Command command) {
    this.command = command;
    CommandSpec spec = CommandSpec.create().name("modecomb " + command.name());
    command.options().forEach(option -> options.put(specOf(option), option));
    jobFiles.add(
        OptionSpec.builder(JOB)
            .paramLabel("FILE")
            .type(String.class)
            .description(
                "A YAML or JSON job file. Every option is also a key, and options override it.")
            .build());
    if (command.options().stream().noneMatch(Option::isOperand)) {
      jobFiles.add(
          PositionalParamSpec.builder()
              .index("0")
              .arity("0..1")
              .required(false)
              .paramLabel("JOB")
              .type(String.class)
              .description("The same as --job.")
              .build());
    }
    Stream.concat(options.keySet().stream(), jobFiles.stream()).forEach(spec::add);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    parser = new CommandLine(spec).setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(26);
  }

  /** Returns the job that the arguments describe, or nothing where they ask for help. */
  Optional<Job> parse(List<String> arguments) {
    try {
      if (parser.parseArgs(arguments.toArray(String[]::new)).isUsageHelpRequested()) {
        return Optional.empty();
      }
    } catch (CommandLine.ParameterException e) {
      throw new InputException(explain(e), e);
    }
    List<String> files = jobFiles.stream().flatMap(arg -> arg.stringValues().stream()).toList();
    if (files.size() > 1) {
      throw new InputException(
          "two job files are given, " + String.join(" and ", files) + ": keep one");
    }
    Job job = Job.of(command.name());
    job = files.isEmpty() ? job : job.withFile(Path.of(files.get(0)));
    for (Map.Entry<ArgSpec, Option> entry : options.entrySet()) {
      if (parser.getParseResult().matchedArgs().contains(entry.getKey())) {
        job = job.with(entry.getValue().key(), entry.getKey().getValue());
      }
    }
    return Optional.of(job);
  }

  String usage() {
    parser
        .getCommandSpec()
        .usageMessage()
        .header(literal(command.summary()))
        .description(
            afterBlankLine(
                Stream.of(command.description()).filter(text -> !text.isEmpty()).toList()))
        .footer(afterBlankLine(command.examples()))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%n")
        .parameterListHeading("%n")
        .synopsisHeading("%nUsage: ");
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** Returns the help that lists the commands. */
  static String overview() {
    return """
        Seismic response spectrum analysis: combine modes and directions by the rules in its JARs.

        Usage: modecomb COMMAND [OPTIONS]

        %s
        'modecomb COMMAND --help' gives a command's options, and 'modecomb --version' the version.
        Results go to standard output, and notes to standard error.
        The exit status is 0 for a result, 2 for bad input and 1 for a failure.
        """
        .formatted(
            Command.all().stream()
                .map(one -> "  %-14s %s".formatted(one.name(), one.summary()) + "\n")
                .collect(Collectors.joining()));
  }

  private static ArgSpec specOf(Option option) {
    Class<?> type =
        option.isFlag() ? boolean.class : option.isRepeatable() ? List.class : String.class;
    String description = literal(option.description());
    if (option.isOperand()) {
      return PositionalParamSpec.builder()
          .index(option.isRepeatable() ? "0..*" : "0")
          .arity((option.isRequired() ? "1" : "0") + (option.isRepeatable() ? "..*" : "..1"))
          .required(option.isRequired())
          .paramLabel(option.label())
          .type(type)
          .auxiliaryTypes(String.class)
          .description(description)
          .build();
    }
    OptionSpec.Builder named =
        OptionSpec.builder("--" + option.key()).type(type).description(description);
    return (option.isFlag() ? named : named.paramLabel(option.label()).auxiliaryTypes(String.class))
        .build();
  }

  /** Turns the parser's complaint into ours. */
  private String explain(CommandLine.ParameterException e) {
    CommandSpec spec = parser.getCommandSpec();
    String help = "See '" + spec.name() + " --help'";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.getUnmatched().get(0).startsWith("--")) {
      String given = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      List<String> known = spec.options().stream().map(OptionSpec::longestName).toList();
      return InputException.unknown("option", given, known)
              .getMessage()
              .replaceFirst("Known: .*", "")
          + help;
    }
    return e.getMessage() + ". " + help;
  }

  private static String[] afterBlankLine(List<String> lines) {
    return Stream.concat(
            lines.isEmpty() ? Stream.empty() : Stream.of(""),
            lines.stream().map(CommandParser::literal))
        .toArray(String[]::new);
  }

  /** The parser takes its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
