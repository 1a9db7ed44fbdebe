package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Rules;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.RuleInfo;

/** An interrupt, or a provider that fails, ends an analysis and leaves no thread or file. */
@Timeout(60)
class AnalysisCancellationTest {
  /** Enough for the results to lie in temporary files. */
  private static final int RESPONSES = 300_000;

  private final NoteLog notes = new NoteLog();

  private static ModalModel model() {
    ModalModel model = mock(ModalModel.class, withSettings().stubOnly());
    when(model.modes()).thenReturn(ModeSet.of(new double[] {10}, new double[][] {{1, 0, 0}}, 9.81));
    when(model.responseCount()).thenReturn(RESPONSES);
    when(model.name(anyInt())).thenReturn("r");
    return model;
  }

  private Analysis.Builder analysis(int threads) {
    return Analysis.builder(notes).spectrum(RandomModel.spectrum(period -> 1)).threads(threads);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptStopsEveryThreadAtItsNextBlock(int threads) throws Exception {
    Set<Path> before = temporaryFiles();
    CountDownLatch reading = new CountDownLatch(threads);
    AtomicInteger reads = new AtomicInteger();
    ModalModel model = model();
    doAnswer(
            call -> {
              reads.incrementAndGet();
              reading.countDown();
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
              return null;
            })
        .when(model)
        .readModal(anyInt(), anyInt(), any());
    Analysis analysis = analysis(threads).build();
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    AtomicBoolean stillInterrupted = new AtomicBoolean();
    Thread host =
        new Thread(
            () -> {
              thrown.set(catchThrowable(() -> analysis.run(model)));
              stillInterrupted.set(Thread.currentThread().isInterrupted());
            });
    host.start();
    reading.await();
    host.interrupt();
    host.join();
    assertThat(thrown.get()).isInstanceOf(CancelledException.class);
    assertThat(stillInterrupted).isTrue();
    assertThat(reads).hasValue(threads);
    assertNoWorkers();
    assertThat(temporaryFiles()).isSubsetOf(before);
  }

  @Test
  void aReadThatTheInterruptBreaksIsNotBlamedOnTheModel() {
    ModalModel model = model();
    doAnswer(
            call -> {
              Thread.currentThread().interrupt();
              throw new InputException("cannot read the archive");
            })
        .when(model)
        .readModal(anyInt(), anyInt(), any());
    Throwable thrown = catchThrowable(() -> analysis(1).build().run(model));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancelledException.class);
  }

  @Test
  void aRuleThatFailsIsNamedAndItsThreadsEnd() {
    CombinationRule rule = mock(CombinationRule.class, withSettings().stubOnly());
    when(rule.info()).thenReturn(RuleInfo.of("faulty", "Faulty", "none"));
    when(rule.appliesTo(any())).thenReturn(true);
    when(rule.prepare(any()))
        .thenReturn(
            (peaks, staticPeak) -> {
              throw new IllegalStateException("broken");
            });
    Analysis analysis = analysis(3).rules(Rules.load().plus(rule)).modalRules("faulty").build();
    assertThatThrownBy(() -> analysis.run(model()))
        .isInstanceOf(FailureException.class)
        .hasMessageContainingAll("'faulty'", "broken");
    assertNoWorkers();
  }

  private static void assertNoWorkers() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().matches("modecomb-\\d+"));
  }

  private static Set<Path> temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(file -> file.toString().endsWith(".peaks")).collect(Collectors.toSet());
    }
  }
}
