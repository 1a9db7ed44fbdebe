package org.modecomb.bridge.internal.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.bridge.Archive;
import org.modecomb.bridge.internal.model.TestModels;
import org.modecomb.files.Scratch;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

class ArchiveTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private ModelRequest request(byte[] archive) throws IOException {
    return ModelRequest.of(Files.write(folder.resolve("model.npz"), archive), notes);
  }

  private static byte[] sample() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ArchiveWriter.write(TestModels.random(4, 7, 1), out);
    return out.toByteArray();
  }

  /** Returns the sample, compressed and with sound checksums, after a change to its members. */
  private static byte[] repacked(Consumer<Map<String, byte[]>> change) throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(sample()))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        members.put(entry.getName(), in.readAllBytes());
      }
    }
    change.accept(members);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return out.toByteArray();
  }

  private static byte[] edited(String key, String from, String to) throws IOException {
    return repacked(
        members ->
            members.compute(
                key + ".npy",
                (name, bytes) ->
                    new String(bytes, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1)));
  }

  private void assertRefused(byte[] archive, String... parts) {
    assertThatThrownBy(() -> ArchiveModel.open(request(archive)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.npz")
        .hasMessageContainingAll(parts);
  }

  @Property(tries = 25, seed = "11")
  void aSavedModelIsTheSameModel(
      @ForAll @IntRange(min = 1, max = 200) int modes,
      @ForAll @IntRange(min = 1, max = 400) int responses,
      @ForAll @IntRange(min = 1, max = 70) int block) {
    ModalModel model = TestModels.random(modes, responses, block);
    try (Scratch scratch = Scratch.create()) {
      Archive.save(model, scratch.resolve("a.npz"));
      try (ModalModel read = ArchiveModel.open(ModelRequest.of(scratch.resolve("a.npz"), notes))) {
        assertThat(TestModels.contents(read, block)).isEqualTo(TestModels.contents(model, 1));
        assertThatThrownBy(() -> Archive.save(read, scratch.resolve("a.npz")))
            .hasMessageContaining("is the input");
      }
    }
    assertThat(notes.warnings()).isEmpty();
  }

  /** NumPy wrote the fixture. It must never be written again: stored files keep opening. */
  @Test
  void version1KeepsOpening() throws URISyntaxException {
    try (ModalModel model =
        ArchiveModel.open(
            ModelRequest.of(Path.of(getClass().getResource("version-1.npz").toURI()), notes))) {
      assertThat(TestModels.contents(model, 2))
          .containsExactly(
              "9.81 y[OptionalDouble[4.0], OptionalDouble[0.0], OptionalDouble[1.0]]",
              "10.0 OptionalDouble[0.02]1.5 0.0 0.25",
              "25.0 OptionalDouble[0.05]-0.5 0.0 0.75",
              "roof/ux displacement OptionalDouble.empty[1.0, 3.0][0.5, 0.0, 0.125]",
              "base/fx force Base shearOptionalDouble[7.0][2.0, 4.0][4.0, 0.0, 0.0]",
              "bothother[1, 0][[1.0, -1.0]]");
    }
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void keepsTheLowestModesAndTheUsersVertical() throws IOException {
    try (ModalModel model =
        ArchiveModel.open(
            request(sample()).withModes(2).withVertical(Axis.X).withLengthUnit(LengthUnit.IN))) {
      assertThat(TestModels.modal(model, "σ/𝑥/5"))
          .isEqualTo(Arrays.copyOf(TestModels.modal(TestModels.random(4, 7, 1), "σ/𝑥/5"), 2));
      assertThat(model.modes().vertical()).isEqualTo(Axis.X);
    }
  }

  @Test
  void refusesAUnitThatContradictsItsOwn() {
    assertThatThrownBy(() -> ArchiveModel.open(request(sample()).withLengthUnit(LengthUnit.M)))
        .hasMessageContainingAll("386.1", "--length-unit m");
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    assertRefused(new byte[0], "empty");
    assertRefused("mode,period".getBytes(ISO_8859_1), "not a NumPy .npz");
    assertRefused(Arrays.copyOf(sample(), 900), "cut short");
    assertRefused(edited("version", "\n\1", "\n\2"), "version 2", "newer");
    assertRefused(edited("responses", "(4, 7)", "(4, 9)"), "'responses' declares the shape (4, 9)");
    assertRefused(edited("responses", "(4, 7)", "(7, 4)"), "must be (4, 7)", "transpose");
    assertRefused(edited("names", "6\0\0\0", "2\0\0\0"), "responses 3 and 7 are both named");
    assertRefused(edited("omega", "'<f8'", "'|O' "), "pickled", "dtype=float");
    assertRefused(repacked(members -> members.remove("gravity.npy")), "no 'gravity'");
  }

  @Test
  void warnsOfAMisspeltKey() throws IOException {
    ArchiveModel.open(
            request(repacked(members -> members.put("dampnig.npy", members.remove("damping.npy")))))
        .close();
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("dampnig", "Did you mean 'damping'");
  }

  @Test
  void aDamagedFileGivesTheSameModelOrAnError() throws IOException {
    List<String> whole = TestModels.contents(TestModels.random(4, 7, 1), 3);
    Random random = new Random(5);
    for (byte[] sound : List.of(sample(), repacked(members -> {}))) {
      for (int trial = 0; trial < 1500; trial++) {
        byte[] bytes =
            Arrays.copyOf(sound, trial % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try (ModalModel model = ArchiveModel.open(request(bytes))) {
          assertThat(TestModels.contents(model, 3)).isEqualTo(whole);
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("model.npz");
        }
      }
    }
  }

  @Test
  void corruptArraysEndInAModelOrAnInputError() throws IOException {
    Random random = new Random(6);
    for (int trial = 0; trial < 1500; trial++) {
      byte[] archive =
          repacked(
              members -> {
                byte[] bytes = List.copyOf(members.values()).get(random.nextInt(members.size()));
                bytes[random.nextInt(random.nextBoolean() ? 70 : bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
              });
      try (ModalModel model = ArchiveModel.open(request(archive))) {
        assertThat(TestModels.contents(model, 3)).isNotEmpty();
      } catch (InputException e) {
        assertThat(e).message().isNotBlank();
      }
    }
  }
}
