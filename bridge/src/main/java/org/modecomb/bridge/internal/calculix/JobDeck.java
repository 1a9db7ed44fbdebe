package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.Notes;

/** Writes the deck that ccx runs: the user's model, its frequency step, and three unit loads. */
final class JobDeck {
  /** The node set of the point masses, which a results file leaves out. */
  static final String MASS_NODES = "MODECOMB_MASS_NODES";

  /**
   * The static steps' acceleration. Each starts from the shape that the last left, so it is tiny.
   */
  static final double ACCELERATION = 1e-6;

  private static final String MASS_ELEMENTS = "MODECOMB_MASS_ELEMENTS";
  private static final Set<String> OUTPUT =
      Set.of(
          "NODEFILE",
          "ELFILE",
          "NODEPRINT",
          "ELPRINT",
          "NODEOUTPUT",
          "ELEMENTOUTPUT",
          "OUTPUT",
          "CONTACTFILE",
          "CONTACTPRINT",
          "CONTACTOUTPUT",
          "SECTIONPRINT",
          "FACEPRINT",
          "RESTART");

  /** What a step changes in the structure itself, as opposed to its loads. */
  private static final Set<String> CHANGES =
      Set.of(
          "BOUNDARY",
          "AMPLITUDE",
          "MODELCHANGE",
          "EQUATION",
          "CHANGEMATERIAL",
          "CHANGEPLASTIC",
          "CHANGESOLIDSECTION",
          "CHANGEFRICTION",
          "FRICTION",
          "CHANGESURFACEBEHAVIOR",
          "SURFACEBEHAVIOR",
          "CHANGECONTACTTYPE");

  private final DeckStructure structure;
  private final FrequencyStep step;
  private final List<String> lines = new ArrayList<>();

  private JobDeck(DeckStructure structure) {
    this.structure = structure;
    this.step = structure.step();
  }

  static List<String> lines(DeckStructure structure, int modes) {
    JobDeck job = new JobDeck(structure);
    job.step.deck().model().forEach(job::copy);
    job.addSets();
    if (job.step.preloaded()) {
      for (List<Card> earlier : job.step.earlier()) {
        earlier.forEach(job::copy);
        job.add("*END STEP");
      }
    }
    job.addFrequencyStep(modes);
    // ccx keeps the preload for the first perturbation step only.
    if (!job.step.preloaded()) {
      IntStream.range(0, 3).forEach(job::addUnitAcceleration);
    }
    return job.lines;
  }

  /** Says how the deck that runs differs from the user's. */
  static void describe(FrequencyStep step, Notes notes) {
    notes.assume(
        "ccx ran a copy of "
            + step.deck().file().getFileName()
            + " with its output requests replaced by U, RF and S at all nodes"
            + (step.preloaded() ? "" : ", and a static step added for each axis"));
    if (step.preloaded()) {
      notes.assume(
          "the modes are those about the preloaded state. The peaks are the earthquake's alone: add the preload's own response. There are no static responses for missing mass");
    } else if (step.index() > 0) {
      notes.warn(
          "the frequency step has no PERTURBATION, so the loads of the steps before it do not change the stiffness. Only their supports were kept");
    }
    if (step.index() + 1 < step.deck().steps().size()) {
      notes.assume("the steps after step " + (step.index() + 1) + " were not run");
    }
    if (step.frequency().stream()
        .flatMap(card -> card.rows().stream())
        .anyMatch(row -> row.real(1) > 0 || row.real(2) > 0)) {
      notes.assume("the frequency range on *FREQUENCY was dropped, so that no low mode is missed");
    }
    if (step.deck()
        .allCards()
        .anyMatch(card -> Set.of("DASHPOT", "DAMPING", "MODALDAMPING").contains(card.keyword()))) {
      notes.warn(
          "the deck's own damping and dashpots are not used: give the damping ratio with --damping");
    }
  }

  private void addSets() {
    add("*ELSET,ELSET=" + MASS_ELEMENTS);
    structure.mesh().elements.values().stream()
        .filter(element -> !element.isConnector())
        .forEach(element -> add(element.id() + ","));
    if (!structure.mass().points.isEmpty()) {
      add("*NSET,NSET=" + MASS_NODES);
      structure.mass().points.keySet().forEach(node -> add(node + ","));
    }
  }

  private void addFrequencyStep(int modes) {
    add(step.preloaded() ? "*STEP,PERTURBATION" : "*STEP");
    String solver = step.frequency().map(card -> card.value("SOLVER")).orElse("");
    add(
        Set.of("SPOOLES", "PARDISO", "PASTIX").contains(solver)
            ? "*FREQUENCY,SOLVER=" + solver
            : "*FREQUENCY",
        Integer.toString(modes));
    Stream<Card> own = step.preloaded() ? step.cards().stream() : step.history();
    List<Card> active = step.boundaries();
    own.filter(
            card ->
                CHANGES.contains(card.keyword()) && (!card.is("BOUNDARY") || active.contains(card)))
        .forEach(this::copy);
    addOutput();
  }

  /** A perturbation step is linear, whatever the materials and the contact. */
  private void addUnitAcceleration(int axis) {
    add("*STEP,PERTURBATION", "*STATIC");
    for (Card card : step.boundaries()) {
      for (Card.Data row : card.rows()) {
        if (row.real(3) != 0 && row.real(1) <= 6) {
          add("*BOUNDARY", String.join(",", row.fields().subList(0, 3)) + ",0.");
        }
      }
    }
    add(
        "*CLOAD,OP=NEW",
        "*DLOAD,OP=NEW",
        MASS_ELEMENTS
            + ",GRAV,"
            + ACCELERATION
            + ","
            + List.of("1.,0.,0.", "0.,1.,0.", "0.,0.,1.").get(axis));
    addOutput();
  }

  private void addOutput() {
    add("*NODE FILE,OUTPUT=3D,GLOBAL=YES", "U,RF", "*EL FILE,GLOBAL=YES", "S,NOE");
    if (!structure.mass().points.isEmpty()) {
      add("*NODE PRINT,NSET=" + MASS_NODES + ",GLOBAL=YES", "U");
    }
    add("*END STEP");
  }

  private void copy(Card card) {
    if (card.has("INPUT")
        || card.has("FILE")
        || card.has("FILENAME")
        || card.has("OUTPUTFILE")
        || (card.is("RESTART") && card.has("READ"))) {
      throw card.error(
          "*"
              + card.keyword()
              + " uses a file that is not part of the deck. Run ccx yourself, and give its .frd file as the model");
    }
    if (!OUTPUT.contains(card.keyword())) {
      add(card.line());
      card.data().forEach(row -> add(row.text()));
    }
  }

  private void add(String... more) {
    lines.addAll(List.of(more));
  }
}
