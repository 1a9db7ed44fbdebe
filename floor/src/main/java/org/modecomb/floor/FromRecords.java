package org.modecomb.floor;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.modecomb.assessment.internal.AppliedMotion;
import org.modecomb.assessment.internal.ModalHistories;
import org.modecomb.assessment.internal.SuiteNotes;
import org.modecomb.assessment.internal.Truncation;
import org.modecomb.files.Parallel;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;

/**
 * Floor spectra by time history: the spectrum of each point's own motion, as a mean over the
 * records. A record's components act together.
 */
record FromRecords(List<SuiteEntry> records) implements FloorMethod {
  /**
   * A record's step is cut into at least this many parts, to catch the ringing of its corners...
   */
  private static final int FEWEST_PARTS = 4;

  /** ...and at most this many, as the motion holds next to nothing at such frequencies. */
  private static final int MOST_PARTS = 32;

  /** The histories that one thread holds at a time have about this many values. */
  private static final int VALUES_AT_ONCE = 2_000_000;

  /** Roughly the multiplications that one oscillator takes under a usual record. */
  private static final long WORK_OF_OSCILLATOR = 50_000;

  @Override
  public boolean hasVertical() {
    return records.stream().anyMatch(entry -> entry.componentCount() == 3);
  }

  @Override
  public double lowestFrequency() {
    return 0;
  }

  @Override
  public String description() {
    return "time history, "
        + (records.size() == 1
            ? "under " + records.get(0).name()
            : "as the mean over " + records.size() + " records");
  }

  @Override
  public double[][] ordinates(Work work) {
    double[][] means = new double[work.points().size()][work.oscillators().size()];
    TimeLoops.expect(WORK_OF_OSCILLATOR * records.size() * means.length * means[0].length);
    SuiteNotes suiteNotes = new SuiteNotes();
    Set<Axis> excited = EnumSet.noneOf(Axis.class);
    // The records of a batch run side by side, and are then added in order, whatever the threads.
    int batch = Math.max(1, VALUES_AT_ONCE / means.length / means[0].length);
    AtomicInteger done = new AtomicInteger();
    for (int first = 0; first < records.size(); first += batch) {
      List<SuiteEntry> some = records.subList(first, Math.min(records.size(), first + batch));
      int threadsEach = Math.max(1, work.threads() / some.size());
      for (RecordPeaks one :
          Parallel.map(some, work.threads(), entry -> run(work, entry, threadsEach, done))) {
        Notes own = suiteNotes.from(one.name());
        one.notes().warnings().forEach(own::warn);
        one.notes().assumptions().forEach(own::assume);
        excited.addAll(one.axes());
        for (int p = 0; p < means.length; p++) {
          for (int e = 0; e < means[p].length; e++) {
            means[p][e] += one.peaks()[p][e] / records.size();
          }
        }
      }
    }
    suiteNotes.passTo(work.notes());
    for (Axis axis : excited) {
      if (!work.model().modes().carriesMass(axis)) {
        work.notes()
            .warn(
                "the model has no mass along "
                    + axis
                    + ", so the component along it moves no mode. --directions assigns components to axes");
      }
    }
    Truncation.explain(work.model(), excited, "the floor's motion", work.notes());
    return means;
  }

  private record RecordPeaks(String name, Set<Axis> axes, double[][] peaks, NoteLog notes) {}

  private RecordPeaks run(Work work, SuiteEntry entry, int threads, AtomicInteger done) {
    NoteLog notes = new NoteLog();
    Map<Axis, Accelerogram> components =
        AppliedMotion.of(
                entry.read(notes), work.directions(), work.model().modes(), work.vertical(), notes)
            .byAxis();
    double[][] peaks = peaks(work, components, threads, notes);
    work.progress().update("records", done.incrementAndGet(), records.size());
    return new RecordPeaks(entry.name(), components.keySet(), peaks, notes);
  }

  private static double[][] peaks(
      Work work, Map<Axis, Accelerogram> components, int threads, Notes notes) {
    Accelerogram first = components.values().iterator().next();
    double dt = first.dt();
    int rest =
        ModalHistories.stepsOfRest(
            components.values().stream().map(Accelerogram::samples).toList(), dt, work.modes());
    if (rest > ModalHistories.LONGEST_REST) {
      ModalHistories.warnCutShort(notes);
    }
    double shortest = work.oscillators().stream().mapToDouble(Mode::period).min().orElseThrow();
    int parts = FEWEST_PARTS;
    // The stiffest oscillator must be able to halve its step once.
    while (parts < MOST_PARTS && 2 * dt / parts * PointSpectrum.STEPS_PER_CYCLE > shortest) {
      parts *= 2;
    }
    double fineStep = dt / parts;
    // Even the coarsest spline must end several of its steps after the record.
    int samples = first.points() + rest + 8 * (int) Math.ceil(PointSpectrum.LONGEST_STEP / dt);
    FloorMotion motion =
        new FloorMotion(work.model().modes(), work.modes(), components, samples, parts);
    int count = work.points().size();
    int size = Math.max(1, Math.min((count - 1) / threads + 1, VALUES_AT_ONCE / parts / samples));
    double[][] peaks = new double[count][];
    Parallel.forEach(
        (count - 1) / size + 1,
        threads,
        () ->
            block -> {
              int from = block * size;
              double[][] displacements =
                  motion.displacements(work.points().subList(from, Math.min(count, from + size)));
              for (int p = 0; p < displacements.length; p++) {
                peaks[from + p] = PointSpectrum.of(displacements[p], fineStep, work.oscillators());
              }
            });
    return peaks;
  }
}
