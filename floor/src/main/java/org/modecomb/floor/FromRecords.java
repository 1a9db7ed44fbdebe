package org.modecomb.floor;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modecomb.assessment.internal.AppliedMotion;
import org.modecomb.assessment.internal.ModalHistories;
import org.modecomb.assessment.internal.SuiteNotes;
import org.modecomb.assessment.internal.Truncation;
import org.modecomb.files.Parallel;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;

/**
 * Floor spectra by time history: the spectrum of each point's own motion, as a mean over the
 * records. A record's components act together.
 */
record FromRecords(List<SuiteEntry> records) implements FloorMethod {
  /**
   * A record's step is cut into at least this many parts, to catch the ringing of its corners...
   */
  private static final int FEWEST_PARTS = 8;

  /** ...and at most this many, as the motion holds next to nothing at such frequencies. */
  private static final int MOST_PARTS = 32;

  /** The histories that one thread holds at a time have about this many values. */
  private static final int VALUES_AT_ONCE = 2_000_000;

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
    SuiteNotes suiteNotes = new SuiteNotes();
    Set<Axis> excited = EnumSet.noneOf(Axis.class);
    for (int r = 0; r < records.size(); r++) {
      Notes own = suiteNotes.from(records.get(r).name());
      Map<Axis, Accelerogram> components =
          AppliedMotion.of(
                  records.get(r).read(work.notes()),
                  work.directions(),
                  work.model().modes(),
                  work.vertical(),
                  own)
              .byAxis();
      excited.addAll(components.keySet());
      addRecord(work, components, means, own);
      work.progress().update("records", r + 1, records.size());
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

  private void addRecord(
      Work work, Map<Axis, Accelerogram> components, double[][] means, Notes notes) {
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
    while (parts < MOST_PARTS && dt / parts * PointSpectrum.STEPS_PER_CYCLE > shortest) {
      parts *= 2;
    }
    double fineStep = dt / parts;
    // Even the coarsest spline must end several of its steps after the record.
    int samples = first.points() + rest + 8 * (int) Math.ceil(PointSpectrum.LONGEST_STEP / dt);
    FloorMotion motion =
        new FloorMotion(work.model().modes(), work.modes(), components, samples, parts);
    int count = work.points().size();
    int size =
        Math.max(1, Math.min((count - 1) / work.threads() + 1, VALUES_AT_ONCE / parts / samples));
    Parallel.forEach(
        (count - 1) / size + 1,
        work.threads(),
        () ->
            block -> {
              int from = block * size;
              double[][] displacements =
                  motion.displacements(work.points().subList(from, Math.min(count, from + size)));
              for (int p = 0; p < displacements.length; p++) {
                double[] peaks = PointSpectrum.of(displacements[p], fineStep, work.oscillators());
                for (int e = 0; e < peaks.length; e++) {
                  means[from + p][e] += peaks[e] / records.size();
                }
              }
            });
  }
}
