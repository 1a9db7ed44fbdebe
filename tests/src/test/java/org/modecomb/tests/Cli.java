package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.cli.Main;
import org.modecomb.files.Scratch;

/** Runs the command, and reads what it printed. */
public final class Cli {
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^,\"\n]*))([,\n])");

  /** What a run printed. */
  public record Run(int status, String out, String err) {
    /** Returns this run, after checking that it gave a result. */
    public Run ok() {
      assertThat(status).as(err.isEmpty() ? out : err).isZero();
      return this;
    }

    /** Returns the message, after checking for bad input's status, no result and no stack trace. */
    public String refusal() {
      assertThat(status).as(err).isEqualTo(2);
      assertThat(out).isEmpty();
      assertThat(err).doesNotContain("\tat ").doesNotContain("Exception");
      return err.substring(err.indexOf("error: "));
    }

    /** Returns the rows of CSV output, each by column. */
    public List<Map<String, String>> rows() {
      return csv(ok().out);
    }

    /** Returns the only row whose cells match: column, value, column, value and so on. */
    public Map<String, String> row(String... where) {
      List<Map<String, String>> found =
          rows().stream()
              .filter(
                  row ->
                      IntStream.range(0, where.length / 2)
                          .allMatch(i -> where[2 * i + 1].equals(row.get(where[2 * i]))))
              .toList();
      assertThat(found).as("rows with " + Arrays.toString(where)).hasSize(1);
      return found.get(0);
    }

    public double number(String column, String... where) {
      return Double.parseDouble(row(where).get(column));
    }

    public double peak(String response) {
      return number("peak", "response", response);
    }
  }

  private Cli() {}

  /** Runs in this JVM, with the real rule JARs. Arguments may be paths or numbers. */
  public static Run run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(Arrays.stream(args).map(String::valueOf).toList(), out, err);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs in this JVM with {@code --format csv}. */
  public static Run csvRun(Object... args) {
    return run(Stream.concat(Arrays.stream(args), Stream.of("--format", "csv")).toArray());
  }

  /** Returns the built release: bin, lib and rules. */
  public static Path installation() {
    return Needs.root().resolve("dist/target/modecomb");
  }

  /** Runs any program to its end. */
  public static Run process(Path folder, Map<String, String> environment, Object... command) {
    try (Scratch scratch = Scratch.create()) {
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
              .directory(folder.toFile())
              .redirectOutput(scratch.resolve("out").toFile())
              .redirectError(scratch.resolve("err").toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("no end to " + builder.command());
      }
      return new Run(
          process.exitValue(),
          Files.readString(scratch.resolve("out")),
          Files.readString(scratch.resolve("err")));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static List<Map<String, String>> csv(String text) {
    List<String> header = new ArrayList<>();
    List<Map<String, String>> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Matcher cell = CELL.matcher(text); cell.find(); ) {
      cells.add(cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2));
      if (cell.group(3).equals("\n")) {
        if (header.isEmpty()) {
          header.addAll(cells);
        } else {
          assertThat(cells).hasSameSizeAs(header);
          Map<String, String> row = new LinkedHashMap<>();
          IntStream.range(0, header.size()).forEach(c -> row.put(header.get(c), cells.get(c)));
          rows.add(row);
        }
        cells.clear();
      }
    }
    return rows;
  }
}
