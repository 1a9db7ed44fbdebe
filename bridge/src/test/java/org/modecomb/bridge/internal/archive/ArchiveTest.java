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
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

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

  /** Text is written and read in runs, and a letter may take two of Java's chars. */
  @Test
  void manyNamesOfAnyLettersKeepTheirPlaces() {
    List<ResponseInfo> responses =
        IntStream.range(0, 30_000)
            .mapToObj(
                i ->
                    ResponseInfo.of(
                        Character.toString(0x1d70e).repeat(i % 3) + "ü" + i,
                        ResponseKind.values()[i % 5]))
            .toList();
    ModeSet modes = ModeSet.of(new double[] {1}, new double[][] {{1, 0, 0}}, 9.81);
    Path file = folder.resolve("names.npz");
    Archive.save(ArrayModel.builder(modes, responses).mode(0, new double[30_000]).build(), file);
    try (ModalModel read = ArchiveModel.open(ModelRequest.of(file, notes))) {
      assertThat(IntStream.range(0, read.responseCount()).mapToObj(read::response).toList())
          .isEqualTo(responses);
    }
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
        ModelFinisher.finish(
            request(sample()).withModes(2).withVertical(Axis.X).withLengthUnit(LengthUnit.IN),
            ArchiveModel::open)) {
      assertThat(TestModels.modal(model, "σ/𝑥/5"))
          .isEqualTo(Arrays.copyOf(TestModels.modal(TestModels.random(4, 7, 1), "σ/𝑥/5"), 2));
      assertThat(model.modes().vertical()).isEqualTo(Axis.X);
    }
  }

  private ModelRequest saved(ModalModel model) {
    Archive.save(model, folder.resolve("model.npz"));
    return ModelRequest.of(folder.resolve("model.npz"), notes);
  }

  private static int version(ModelRequest archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.file().toFile())) {
      byte[] bytes = zip.getInputStream(zip.getEntry("version.npy")).readAllBytes();
      return bytes[bytes.length - Integer.BYTES];
    }
  }

  private static ModalModel withResponses(ResponseInfo... responses) {
    ModeSet modes = ModeSet.of(new double[] {10}, new double[][] {{1, 0, 0}}, 9.81);
    return ArrayModel.builder(modes, List.of(responses))
        .mode(0, new double[responses.length])
        .build();
  }

  @Test
  void keepsPlacesGeometryLevelsCasesAndSupports() throws IOException {
    ModalModel model = TestModels.building(4);
    ModelRequest archive = saved(model);
    try (ModalModel read = ArchiveModel.open(archive)) {
      assertThat(TestModels.details(read)).isEqualTo(TestModels.details(model));
    }
    assertThat(notes.warnings()).isEmpty();
    assertThat(version(archive)).isEqualTo(2);
    assertThat(version(saved(TestModels.random(2, 3, 1)))).isEqualTo(1);
  }

  @Test
  void repeatsWhatItsSourceSaid() throws IOException {
    ModelRequest archive =
        saved(
            ModelFinisher.finish(
                ModelRequest.of(Path.of("frame.py"), new NoteLog()),
                asked -> {
                  asked.notes().warn("element 7 is a damper");
                  asked.notes().assume("z is up");
                  return TestModels.random(2, 3, 1);
                }));
    ArchiveModel.open(archive).close();
    assertThat(notes.warnings()).containsExactly("when model.npz was saved: element 7 is a damper");
    assertThat(notes.assumptions()).containsExactly("when model.npz was saved: z is up");
    assertThat(version(archive)).isEqualTo(2);
  }

  @Test
  void refusesAnotherVerticalOnlyWhereResponsesRestOnIt() {
    for (String name : List.of("base/mz", "storey/1/drift-x", "floor/2/ux")) {
      ModelRequest archive = saved(withResponses(ResponseInfo.of(name, ResponseKind.FORCE)));
      ArchiveModel.open(archive.withVertical(Axis.Z)).close();
      assertThatThrownBy(() -> ArchiveModel.open(archive.withVertical(Axis.Y)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("saved with z vertical", name, "--vertical y");
    }
    ResponseInfo moment = ResponseInfo.of("base/mz", ResponseKind.FORCE);
    for (ModalModel sound :
        List.of(
            withResponses(moment.withLabel("about the origin")),
            withResponses(moment, ResponseInfo.of("dof/1/u", ResponseKind.DISPLACEMENT)))) {
      try (ModalModel read =
          ModelFinisher.finish(saved(sound).withVertical(Axis.Y), ArchiveModel::open)) {
        assertThat(read.modes().vertical()).isEqualTo(Axis.Y);
      }
    }
  }

  /** As on Windows. The responses are too large for the heap, so they stay in the file. */
  @Test
  void aHandleReadsWhatAMappingDoesAndIsLetGoOnClosing() {
    ModalModel model = TestModels.random(300, 4000, 2);
    ModalModel read = ArchiveModel.open(saved(model), List.of(), new ArchiveFiles(null, false));
    double[] expected = new double[300 * 4000];
    double[] found = new double[expected.length];
    model.readModal(0, 4000, expected);
    Thread.currentThread().interrupt();
    read.readModal(0, 4000, found);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Arrays.mismatch(found, expected)).isEqualTo(-1);
    read.close();
    assertThatThrownBy(() -> read.readModal(0, 1, found)).hasMessageContaining("no longer");
  }

  @Test
  void anInterruptStopsReadingAndWritingAndLeavesNoFile() throws IOException {
    ModalModel model = TestModels.random(4, 7, 1);
    ModelRequest archive = saved(model);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> ArchiveModel.open(archive)).isInstanceOf(CancelledException.class);
      assertThatThrownBy(() -> Archive.save(model, folder.resolve("other.npz")))
          .isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(folder.toFile().list()).containsExactly("model.npz");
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
    assertRefused(edited("version", "\n\1", "\n\3"), "version 3", "newer");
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
      for (int trial = 0; trial < 1000; trial++) {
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
    for (int trial = 0; trial < 1000; trial++) {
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
