package org.modecomb.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  private static AtomicFile.Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1).map(path -> folder.relativize(path).toString()).sorted().toList();
    }
  }

  @Test
  void makesFoldersAndToleratesContentThatClosesTheStream() {
    AtomicFile.write(
        folder.resolve("a/b/c.csv"),
        List.of(),
        out -> {
          text("new").writeTo(out);
          out.close();
        });
    assertThat(folder.resolve("a/b/c.csv")).hasContent("new");
  }

  @Test
  void aFailureLeavesEverythingAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    assertThatThrownBy(
            () -> {
              try (AtomicFile files = AtomicFile.stage(List.of())) {
                files.add(old, text("new"));
                files.add(
                    folder.resolve("new/folder/report.html"),
                    out -> {
                      throw new IOException("No space left on device");
                    });
              }
            })
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("report.html: No space left");
    assertThat(old).hasContent("old");
    assertThat(listing()).containsExactly("old.csv");
  }

  @Test
  void commitsSeveralFilesTogether() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path input = Files.writeString(folder.resolve("input"), "input");
    Path stale = Files.writeString(folder.resolve("stale"), "old");
    try (AtomicFile files = AtomicFile.stage(List.of(input))) {
      files.add(first, text("1"));
      files.add(folder.resolve("second"), text("2"));
      files.remove(stale);
      files.remove(input);
      assertThat(first).hasContent("old");
      files.commit();
    }
    assertThat(first).hasContent("1");
    assertThat(listing()).containsExactly("first", "input", "second");
  }

  @Test
  void aCommitThatFailsHalfWayIsUndone() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    try (AtomicFile files = AtomicFile.stage(List.of())) {
      files.add(first, text("new"));
      files.add(folder.resolve("gone/second"), text("new"));
      Scratch.remove(folder.resolve("gone"));
      assertThatThrownBy(files::commit)
          .isInstanceOf(FailureException.class)
          .hasMessageContaining("second");
    }
    assertThat(first).hasContent("old");
    assertThat(listing()).containsExactly("first");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void refusesAnInputByAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("model.json"), "model");
    for (Path alias :
        List.of(
            input,
            folder.resolve("missing/../model.json"),
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("model.json"))) {
      assertThatThrownBy(() -> AtomicFile.write(alias, List.of(input), text("x")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("is the input");
    }
    assertThat(input).hasContent("model");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    AtomicFile.write(link, List.of(), text("new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFullDiskIsReportedEvenThroughAPrintWriter() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            write(new byte[1], 0, 1);
          }

          private boolean failed;

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!failed) {
              failed = true;
              throw new IOException("No space left on device");
            }
          }
        };
    assertThatThrownBy(
            () -> WatchedOutput.fill(full, out -> new PrintWriter(out, true, UTF_8).println("x")))
        .hasMessageContaining("No space left");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void scratchIsRemovedWithoutFollowingLinks() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "kept");
    Scratch scratch = Scratch.create();
    Files.createSymbolicLink(
        Files.createDirectory(scratch.resolve("deep")).resolve("link"), folder);
    scratch.close();
    assertThat(scratch.path()).doesNotExist();
    assertThat(kept).exists();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInterruptedRunLeavesOnlyTheEarlierFile() throws Exception {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Unfinished.class.getName(),
                old.toString())
            .start();
    assertThat(run.getInputStream().read()).isEqualTo('\n');
    assertThat(listing()).hasSize(3);
    run.toHandle().destroy();
    run.waitFor();
    assertThat(listing()).containsExactly("old.csv");
    assertThat(old).hasContent("old");
  }

  static final class Unfinished {
    public static void main(String[] args) {
      try (Scratch scratch = Scratch.create()) {
        AtomicFile.write(
            Path.of(args[0]),
            List.of(scratch.path()),
            out -> {
              System.out.println();
              out.write(System.in.read());
            });
      }
    }

    private Unfinished() {}
  }
}
