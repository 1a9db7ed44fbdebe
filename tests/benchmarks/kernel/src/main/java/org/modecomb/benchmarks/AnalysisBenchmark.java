package org.modecomb.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.Result;
import org.modecomb.engine.Results;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * A modal rule in three directions on a mapped archive: all from the modes to the peaks, the
 * matrices included.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class AnalysisBenchmark {
  @Param("model.npz")
  public String archive;

  @Param("cqc")
  public String rule;

  @Param("flat:sa=1")
  public String spectrum;

  @Param("srss")
  public String spatial;

  @Param("false")
  public boolean directional;

  private ModalModel model;
  private Analysis analysis;
  private Results results;

  @Setup
  public void open() {
    NoteLog notes = new NoteLog();
    Spectrum parsed = Spectra.parse(spectrum, notes);
    analysis =
        Analysis.builder(notes)
            .spectrum(parsed)
            .spectrum(Component.VERTICAL, parsed)
            .modalRules(rule)
            .spatialRules(spatial)
            .directionalPeaks(directional)
            .build();
    model = Models.open(analysis.request(Path.of(archive)));
  }

  @Benchmark
  public Results combine() {
    results = analysis.run(model);
    return results;
  }

  /** Leaves the peaks beside the archive, to be checked against the peer's. */
  @TearDown
  public void save() throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(archive + ".peaks"))))) {
      for (Result result : results.stream().toList()) {
        out.writeDouble(result.peak().orElseThrow());
      }
    }
    model.close();
  }
}
