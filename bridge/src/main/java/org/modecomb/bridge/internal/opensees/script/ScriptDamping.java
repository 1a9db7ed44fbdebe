package org.modecomb.bridge.internal.opensees.script;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/**
 * Gives the modes the damping that the script set, if the user asks for that.
 *
 * <p>Rayleigh damping is measured, not taken from the arguments of {@code rayleigh}: regions have
 * their own, and springs and trusses take none unless they are told to. With the nodes moving in a
 * mode's shape φ, the reactions give the damping forces Cφ, and the ratio is ζ = φᵀCφ / 2ω. {@code
 * modalDamping} gives no reactions, so its ratios come from the script's history, and are added.
 */
public final class ScriptDamping implements ModelPart {
  /** Velocities of so many metres a second lift the forces far above the round-off of gravity. */
  private static final double SPEED = 1e3;

  private static final double ROUND_OFF = 1e-9;
  private static final double SAME_RATIO = 0.01;

  /** The types of element that take no Rayleigh damping unless they are told to. */
  private static final Pattern OPTS_IN =
      Pattern.compile("(?i)zeroLength|link|truss|bearing|slider|FP");

  private static final String COUPLING =
      ". Such damping couples the modes, which a spectrum analysis leaves out";

  private final ScriptHistory history;
  private final Notes notes;
  private final boolean wanted;

  public ScriptDamping(ScriptHistory history, ModelRequest request) {
    this.history = history;
    notes = request.notes();
    wanted = request.ownDamping();
  }

  @Override
  public ModeSet refine(SolvedStructure structure, ModeSet modes) {
    if (!wanted) {
      if (rayleighCommand().isPresent() || history.modalDamping.length > 0) {
        notes.assume(
            "the damping that the script sets is not used. To use it, give --damping model");
      }
      return modes;
    }
    double[] rayleigh = measure(structure);
    double[] ratios = Vectors.plus(rayleigh, 1, Arrays.copyOf(history.modalDamping, modes.count()));
    check(ratios);
    Optional<JournalEntry> region = history.find("region");
    if (region.isPresent()) {
      notes.warn(
          region.get()
              + " damps a part of the model in its own way. Each mode has the ratio that OpenSees"
              + " gives it"
              + COUPLING);
    } else {
      history.find("rayleigh").ifPresent(command -> compare(command, rayleigh, modes, structure));
    }
    history
        .find("damping")
        .ifPresent(
            command -> notes.warn("--damping model cannot represent, and leaves out, " + command));
    notes.assume(
        "damping is the model's own"
            + (history.isKnown()
                ? ""
                : " Rayleigh damping (a live model does not show modalDamping)")
            + ": "
            + Digits.brief(ratios[0])
            + " in the first mode"
            + (ratios.length > 1
                ? ", and " + Digits.brief(ratios[ratios.length - 1]) + " in the last"
                : ""));
    return modes.withDamping(ratios);
  }

  private Optional<JournalEntry> rayleighCommand() {
    return history.find("rayleigh").or(() -> history.find("region"));
  }

  private static double[] measure(SolvedStructure structure) {
    double[] rest = new double[structure.nodes().dofCount()];
    double[] atRest = forces(structure, rest);
    double[] omega = structure.shapes().omega();
    double[] ratios = new double[omega.length];
    for (int mode = 0; mode < omega.length; mode++) {
      CancelledException.check();
      double[] shape = structure.shapes().vectors().get(mode);
      double scale = SPEED * structure.atRest().amplitudes().metre() / Vectors.peak(shape);
      double[] moving = forces(structure, Vectors.times(scale, shape));
      double ratio =
          Vectors.dot(shape, Vectors.difference(moving, atRest, 1 / scale)) / (2 * omega[mode]);
      ratios[mode] = Math.abs(ratio) < ROUND_OFF ? 0 : ratio;
    }
    forces(structure, rest);
    return ratios;
  }

  private static double[] forces(SolvedStructure structure, double[] velocities) {
    Nodes nodes = structure.nodes();
    nodes.write(structure.ops(), "setNodeVel", nodes.dofs().toArray(), velocities);
    structure.ops().run("reactions", "-dynamic");
    return nodes.read(structure.ops(), "nodeReaction");
  }

  private void check(double[] ratios) {
    if (Vectors.peak(ratios) == 0) {
      throw new InputException("--damping model finds no damping: " + whyNone());
    }
    for (int mode = 0; mode < ratios.length; mode++) {
      if (!(ratios[mode] >= 0 && ratios[mode] < 1)) {
        throw new InputException(
            "the model's damping gives mode "
                + (mode + 1)
                + " a ratio of "
                + Digits.brief(ratios[mode])
                + ", but it must be from 0 to below 1: keep fewer modes with --modes, or give"
                + " --damping a ratio");
      }
    }
    int covered = history.modalDamping.length;
    if (covered > 0 && covered < ratios.length) {
      notes.warn(
          "modalDamping reaches only mode "
              + covered
              + ", so as in OpenSees the higher modes get none of it. Ask the script's eigen for "
              + ratios.length
              + " modes, or give --damping a ratio");
    }
  }

  private String whyNone() {
    if (!history.isKnown()) {
      return "the model has no Rayleigh damping, and a live model does not show modalDamping."
          + " Give --damping a ratio, or give the script's path";
    }
    return rayleighCommand()
            .map(
                command ->
                    command
                        + " damps no mode. Springs, links and trusses take part only with -doRayleigh")
            .orElse(
                "the script sets no rayleigh or modalDamping"
                    + (history.stop == null
                        ? ""
                        : " before " + history.stop + ", where it was stopped"))
        + ". Set the damping in the script, or give --damping a ratio";
  }

  /** Says where the model is not damped as the {@code rayleigh} command alone suggests. */
  private void compare(
      JournalEntry command, double[] measured, ModeSet modes, SolvedStructure structure) {
    double[] factors = Arrays.copyOf(command.numbersFrom(0), 4);
    for (int mode = 0; mode < measured.length; mode++) {
      double omega = modes.omega(mode);
      double nominal =
          factors[0] / (2 * omega) + (factors[1] + factors[2] + factors[3]) * omega / 2;
      if (Math.abs(measured[mode] - nominal) > SAME_RATIO * Math.abs(nominal) + ROUND_OFF) {
        notes.warn(
            command
                + " suggests a ratio of "
                + Digits.brief(nominal)
                + " in mode "
                + (mode + 1)
                + ", but OpenSees gives it "
                + Digits.brief(measured[mode])
                + ", which is used"
                + causes(factors, structure));
        return;
      }
    }
  }

  /** Returns a sentence for each cause of such a difference that this model has. */
  private static String causes(double[] factors, SolvedStructure structure) {
    Elements elements = structure.elements();
    String causes = "";
    if (Arrays.stream(elements.tags()).mapToObj(elements::type).anyMatch(OPTS_IN.asPredicate())) {
      causes += ". Springs, links and trusses take part only with -doRayleigh";
    }
    if (factors[2] != 0) {
      causes += ". It damps with the initial stiffness, which may not be that under gravity";
    }
    return causes.isEmpty() ? "" : causes + COUPLING;
  }
}
