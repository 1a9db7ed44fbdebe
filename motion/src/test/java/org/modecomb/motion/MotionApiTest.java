package org.modecomb.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The public API as a host uses it, with plugins of the host's own. */
class MotionApiTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  /** An acceleration that is on from the start, and lasts for many periods. */
  private static Accelerogram steady(double g) {
    double[] samples = new double[2000];
    Arrays.fill(samples, g);
    return Accelerogram.of("steady", 0.01, samples);
  }

  /** Under a step, a damped oscillator overshoots its static value by exp(−πζ/√(1 − ζ²)). */
  @Test
  void spectraOfAStepHaveTheClosedFormOvershoot() {
    double overshoot = 1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.05 * 0.05));
    List<Accelerogram> records = List.of(steady(0.1), steady(0.4));
    assertThat(MeanSpectrum.arithmetic(records).acceleration(0.5, 0.05))
        .isCloseTo(0.25 * overshoot, within(1e-9));
    assertThat(MeanSpectrum.geometric(records).acceleration(0.5, 0.05))
        .isCloseTo(0.2 * overshoot, within(1e-9));
    RecordedMotion pair = RecordedMotion.of("pair", List.of(steady(0.3), steady(0.3)));
    assertThat(
            pair.rotD(new double[] {0.5}, 0.05, List.of(Ordinate.ROTD100), notes)
                .get(Ordinate.ROTD100)[0])
        .isCloseTo(0.3 * Math.sqrt(2) * overshoot, within(1e-9));
  }

  @Test
  void aRecordCannotBeChangedOrMadeOfBadSamples() {
    double[] samples = {0.1, -0.2};
    Accelerogram record = Accelerogram.of("a", 0.01, samples);
    samples[1] = 9;
    record.samples()[1] = 9;
    assertThat(record.pga()).isEqualTo(0.2);
    assertThatThrownBy(() -> Accelerogram.of("a", 0.01, new double[] {0, Double.NaN}))
        .hasMessageContaining("sample 2");
    assertThatThrownBy(() -> Accelerogram.of("a", 0, samples)).hasMessageContaining("time step");
  }

  @Test
  void theFastTransformIsTheSumThatDefinesIt() {
    for (int n : new int[] {2, 4, 256}) {
      double[] x = new SplittableRandom(n).doubles(n, -1, 1).toArray();
      double[] amplitudes = Fourier.amplitudes(x);
      for (int k = 0; k <= n / 2; k++) {
        double turn = 2 * Math.PI * k / n;
        double re = IntStream.range(0, n).mapToDouble(t -> x[t] * Math.cos(turn * t)).sum();
        double im = IntStream.range(0, n).mapToDouble(t -> x[t] * Math.sin(turn * t)).sum();
        assertThat(amplitudes[k]).isCloseTo(Math.hypot(re, im), within(1e-11));
      }
    }
  }

  @Test
  void aSuiteKnowsItsFilesAndItsVerticalForm() throws IOException {
    Files.writeString(folder.resolve("h.csv"), "time,acc (g)\n0,0\n0.01,-0.3\n0.02,0\n");
    Files.writeString(folder.resolve("v.csv"), "time,acc (g)\n0,0\n0.01,-0.1\n0.02,0\n");
    Files.writeString(
        folder.resolve("suite.csv"),
        "file_h1,file_h2,file_v,scale\nh.csv,h.csv,v.csv,3\nh.csv,h.csv,v.csv,\n");
    Spectrum mean = MotionReader.standard().withFolder(folder).spectrum("suite.csv", notes);
    assertThat(mean.files())
        .containsExactly(
            folder.resolve("suite.csv"), folder.resolve("h.csv"), folder.resolve("v.csv"));
    assertThat(mean.zeroPeriodAcceleration(notes)).isCloseTo(0.6, within(1e-12));
    assertThat(mean.vertical(notes).zeroPeriodAcceleration(notes)).isCloseTo(0.2, within(1e-12));
    assertThat(mean.hasOrdinatesAt(0.02)).isTrue();
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("line 3: the scale is empty"));
  }

  @Test
  void aVerticalChannelAmongTheHorizontalOnesIsWarnedOf() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"),
        "time,UD (g),NS (g),EW (g)\n0,0,0,0\n0.01,-0.3,0.1,0.2\n0.02,0,0,0\n");
    MotionReader reader = MotionReader.standard().withFolder(folder);
    reader.entry("a.csv:channel=2+3+1").read(notes);
    assertThat(notes.warnings()).isEmpty();
    reader.entry("a.csv:channel=1+2+3").read(notes);
    assertThat(notes.warnings()).singleElement().asString().contains("'UD'");
  }

  /** Two bytes of mark, then a signed byte for each sample in %g. */
  private record ByteFormat(String id) implements RecordFormat {
    @Override
    public RuleInfo info() {
      return RuleInfo.of(id, "Bytes", "");
    }

    @Override
    public boolean recognises(RecordFile file) {
      return file.bytes().getShort() == 7;
    }

    @Override
    public List<RecordChannel> read(RecordFile file, Notes notes) {
      double[] values =
          IntStream.range(2, file.bytes().limit()).mapToDouble(file.bytes()::get).toArray();
      return List.of(RecordChannel.of(values).withDt(0.02).withUnit(AccelerationUnit.PERCENT_G));
    }
  }

  @Test
  void aPluginReadsABinaryFormat() throws IOException {
    Files.write(folder.resolve("a.bin"), new byte[] {0, 7, 0, -25, 0, 10});
    Files.write(folder.resolve("short.bin"), new byte[] {0});
    MotionReader one =
        MotionReader.of(List.of(), List.of(new ByteFormat("bytes"))).withFolder(folder);
    assertThat(one.spectrum("a.bin:scale=2", notes).zeroPeriodAcceleration(notes)).isEqualTo(0.5);
    assertThatThrownBy(() -> one.channels("short.bin", notes))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("'bytes'");
    MotionReader two =
        MotionReader.of(List.of(), List.of(new ByteFormat("bytes"), new ByteFormat("twin")))
            .withFolder(folder);
    assertThatThrownBy(() -> two.channels("a.bin", notes))
        .hasMessageContaining(":format=bytes or :format=twin");
    assertThat(two.channels("a.bin:format=twin", notes).get(0).points()).isEqualTo(4);
  }

  @Test
  void aPluginsImpossibleOrdinateIsBlamedOnIt() {
    DesignSpectrum plugin = mock(DesignSpectrum.class);
    Spectrum spectrum = mock(Spectrum.class);
    when(plugin.info()).thenReturn(RuleInfo.of("mine", "", ""));
    when(plugin.horizontal(any())).thenReturn(spectrum);
    when(spectrum.description()).thenReturn("mine");
    when(spectrum.acceleration(1, 0.05)).thenReturn(Double.NaN);
    Spectrum read = MotionReader.of(List.of(plugin), List.of()).spectrum("mine", notes);
    assertThatThrownBy(() -> read.acceleration(1, 0.05))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("mine gives NaN");
  }

  /** Left alone, this work would take minutes. */
  @Test
  void anInterruptStopsASuitesSpectrumAndItsThreads() throws InterruptedException {
    Accelerogram noise =
        Accelerogram.of("noise", 0.01, new SplittableRandom(1).doubles(200_000, -1, 1).toArray());
    Spectrum mean = MeanSpectrum.arithmetic(Collections.nCopies(50, noise));
    List<Mode> modes =
        IntStream.rangeClosed(1, 5000).mapToObj(j -> new Mode(0.1 * j, 0.05)).toList();
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread host = new Thread(() -> thrown.set(catchThrowable(() -> mean.accelerations(modes))));
    host.start();
    host.join(200);
    host.interrupt();
    host.join(20_000);
    assertThat(thrown.get()).isInstanceOf(CancelledException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("modecomb-"));
  }
}
