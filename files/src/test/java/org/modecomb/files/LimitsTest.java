package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

/** Oversized files are refused by a second JVM that has only a small heap. */
class LimitsTest {
  @TempDir Path folder;

  /** Reads each file, and prints why it was refused. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          Object read =
              file.matches(".*(json|yaml)")
                  ? Node.read(Path.of(file), new NoteLog())
                  : Table.read(Path.of(file), new NoteLog());
          System.out.println("read " + read.getClass());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private Path text(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path sparse(String name, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(size);
    }
    return folder.resolve(name);
  }

  private Path bomb(String name, String part, String padding) throws IOException {
    Map<String, String> parts = Workbooks.parts("A", "a|b\n1|2");
    parts.merge(part, padding, String::concat);
    return Workbooks.write(folder.resolve(name), parts);
  }

  /** Makes the zip's directory claim that every part unpacks to 100 bytes. */
  private static Path lying(Path zip) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, bytes.limit() - 28)
        .filter(at -> bytes.getInt(at) == 0x02014b50)
        .forEach(at -> bytes.putInt(at + 24, 100));
    return Files.write(zip, bytes.array());
  }

  private static String aliases() {
    return "a0: &a0 [1, 1, 1, 1]\n"
        + IntStream.range(1, 30)
            .mapToObj(i -> "a%s: &a%1$s [*a%s, *a%2$s, *a%2$s, *a%2$s]\n".formatted(i, i - 1))
            .collect(Collectors.joining());
  }

  private static String readInSmallHeap(String classPath, Collection<Path> files)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx64m", "-cp", classPath, Reader.class.getName()));
    files.forEach(file -> command.add(file.toString()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void aHostWithoutTheOptionalLibrariesIsToldWhichToAdd() throws IOException, InterruptedException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*(snakeyaml|fastexcel).*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<Path> files =
        List.of(
            text("a.csv", "a,b\n1,2"),
            text("a.json", "{}"),
            text("a.yaml", "a: 1"),
            Workbooks.write(folder.resolve("a.xlsx"), Workbooks.parts("A", "a|b\n1|2")));
    assertThat(readInSmallHeap(classPath, files))
        .containsSubsequence("files.Table", "files.Node", "snakeyaml-engine", "fastexcel-reader");
  }

  @Test
  void refusesEachInASmallHeap() throws IOException, InterruptedException {
    String sheet = "xl/worksheets/sheet1.xml";
    Map<Path, String> causes = new LinkedHashMap<>();
    causes.put(sparse("huge.csv", Limits.TEXT_BYTES + 1L), "too many bytes");
    causes.put(sparse("huge.json", Limits.DOCUMENT_BYTES + 1L), "too many bytes");
    causes.put(sparse("large.csv", 100 << 20), "-Xmx");
    causes.put(text("tall.csv", "1\n".repeat(3_000_000)), "-Xmx");
    causes.put(text("comments.csv", "#a\n".repeat(500_000)), "empty");
    causes.put(text("wide.csv", "1.5,".repeat(Limits.COLUMNS + 1)), "too many columns");
    causes.put(text("many.json", "[" + "0,".repeat(3_000_000) + "0]"), "-Xmx");
    causes.put(text("deep.json", "[".repeat(1_000_000)), "nesting");
    causes.put(text("deep.yaml", "[".repeat(1_000_000)), "nesting");
    causes.put(text("aliases.yaml", aliases()), "-Xmx");
    causes.put(bomb("bomb.xlsx", sheet, " ".repeat(20 << 20)), "unpacked");
    causes.put(lying(bomb("lying.xlsx", sheet, " ".repeat(20 << 20))), "unpacked");
    String output = readInSmallHeap(System.getProperty("java.class.path"), causes.keySet());
    causes.forEach(
        (file, cause) ->
            assertThat(output.lines().filter(line -> line.startsWith(file.toString())))
                .as(output)
                .singleElement()
                .asString()
                .contains(cause));
  }

  @Test
  void refusesALongLineAndWhatIsNoText() throws IOException {
    assertThatThrownBy(() -> TextFile.of("t", "a\n" + "1".repeat(Limits.LINE_LENGTH + 1)).lines())
        .hasMessageContaining("t, line 2: too many characters");
    Path binary = Files.write(folder.resolve("b"), new byte[] {1, 2, 3, 0, 5, 6, 7, 8});
    assertThatThrownBy(() -> TextFile.read(binary, new NoteLog()))
        .hasMessageContaining("not a text file");
    assertThatThrownBy(() -> TextFile.read(folder, new NoteLog()))
        .hasMessageContaining("is a folder");
  }
}
