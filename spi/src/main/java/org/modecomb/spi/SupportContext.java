package org.modecomb.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a support rule may know when it is prepared for one axis, and the terms from which it
 * builds its formula.
 *
 * <p>Support k gives a response these signed peaks, where r is the response's value in mode j, a
 * its value when the support moves by 1, and b its value under the inertia of that movement:
 *
 * <pre>
 * modal peak     Rⱼₖ = rⱼ Γⱼₖ Saₖ(ωⱼ) / ωⱼ²
 * missing mass   Cₖ  = ZPAₖ (bₖ − Σⱼ rⱼ Γⱼₖ / ωⱼ²)
 * anchor part    Eₖ  = aₖ Dₖ
 * </pre>
 */
public final class SupportContext {
  /**
   * One of the signed peaks in a {@link #doubleSum}.
   *
   * @param mode counted from 0 for a modal peak, or {@link #ANCHOR}
   */
  public record Source(SupportMotion support, int mode) {
    /** Stands in place of a mode for the anchor part. */
    public static final int ANCHOR = -1;

    /** Returns whether this is the support's anchor part. */
    public boolean isAnchor() {
      return mode == ANCHOR;
    }
  }

  private final List<Mode> modes;
  private final double gravity;
  private final List<SupportMotion> supports;
  private final Function<SupportMotion, ModalCombination> modalRule;
  private final Arguments arguments;
  private final Notes notes;
  private final Notes spectrumNotes;
  private final Axis axis;
  private final boolean missingMass;
  private final @Nullable Geometry geometry;
  private final Map<SupportMotion, ShakenSupport> shaken = new HashMap<>();

  private SupportContext(Builder given, Arguments arguments, Notes notes) {
    modes = given.modes;
    gravity = given.gravity;
    supports = given.supports;
    modalRule = given.modalRule;
    axis = given.axis;
    missingMass = given.missingMass;
    geometry = given.geometry;
    spectrumNotes = given.spectrumNotes == null ? notes : given.spectrumNotes;
    this.arguments = arguments;
    this.notes = notes;
  }

  /**
   * Starts a context. Hosts and tests do this; a rule receives one.
   *
   * @param gravity g in the model's units
   * @param modalRule prepares the modal rule for a support's spectrum. It should return one object
   *     for one spectrum
   */
  public static Builder builder(
      List<Mode> modes,
      double gravity,
      List<SupportMotion> supports,
      Function<SupportMotion, ModalCombination> modalRule) {
    return new Builder(modes, gravity, supports, modalRule);
  }

  /** Returns the modes, which are those with every support held. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns the values of the rule's parameters. */
  public Arguments arguments() {
    return arguments;
  }

  /** Returns where the rule reports its warnings and assumptions. */
  public Notes notes() {
    return notes;
  }

  /** Returns the axis along which the supports move. */
  public Axis axis() {
    return axis;
  }

  /** Returns g in the model's units. */
  public double gravity() {
    return gravity;
  }

  /** Returns the model's geometry, where it has one. It gives the distances between supports. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(geometry);
  }

  /** Returns the supports that hold the structure along the axis. */
  public List<SupportMotion> supports() {
    return supports;
  }

  /** Returns the same supports in their groups. */
  public List<List<SupportMotion>> groups() {
    return List.copyOf(
        supports.stream()
            .collect(
                Collectors.groupingBy(
                    SupportMotion::group, LinkedHashMap::new, Collectors.toUnmodifiableList()))
            .values());
  }

  /** Returns the signed anchor part Eₖ. */
  public SupportTerm anchorPart(SupportMotion support) {
    int row = movementRow(support);
    return SupportTerm.ofRows(rows -> rows[row] * support.displacement());
  }

  /**
   * Returns the inertial peak under supports that move in phase: the SRSS of their {@link
   * #periodicPart} and their {@link #rigidPart}. For all the supports under one spectrum, it is the
   * peak under uniform motion.
   */
  public SupportTerm inertialPart(List<SupportMotion> inPhase) {
    return SupportTerm.srss(List.of(periodicPart(List.of(inPhase)), rigidPart(inPhase)));
  }

  /**
   * Returns the modal rule's peak, without the {@link #rigidPart}. Each group's modal peaks are
   * first added with their signs. If there are several groups, their absolute values are then added
   * mode by mode.
   */
  public SupportTerm periodicPart(List<List<SupportMotion>> groups) {
    List<List<ShakenSupport>> moving =
        groups.stream().map(this::shaken).filter(group -> !group.isEmpty()).toList();
    return moving.isEmpty() ? SupportTerm.sum(List.of()) : new JointModes(this, moving).term();
  }

  /**
   * Returns the signed response that is in phase with some supports. It is ΣCₖ where the user asked
   * for missing mass. Under a quadratic rule with a rigid split, it holds the modes' rigid parts
   * too. A rule that is not quadratic, and reads the static response, keeps all that in its own
   * peak.
   */
  public SupportTerm rigidPart(List<SupportMotion> inPhase) {
    return linear(shaken(inPhase).stream().map(support -> support.rigid).toList());
  }

  /**
   * Returns √(Σₘ Σₙ ρₘₙ Xₘ Xₙ), in which X runs over every support's modal peaks and anchor part.
   * The user's modal rule has no part in it. Der Kiureghian and Neuenhofer's rule has this form.
   *
   * @param correlation gives ρ, which must be symmetric. It is called before this method returns
   */
  public SupportTerm doubleSum(ToDoubleBiFunction<Source, Source> correlation) {
    record Weighted(Source source, double gain) {}
    List<List<Weighted>> byRow = new ArrayList<>();
    IntStream.range(0, rowCount()).forEach(row -> byRow.add(new ArrayList<>()));
    for (SupportMotion support : supports) {
      double[] gains = gains(support);
      for (int j = 0; j < gains.length; j++) {
        byRow.get(j).add(new Weighted(new Source(support, j), gains[j]));
      }
      byRow
          .get(movementRow(support))
          .add(new Weighted(new Source(support, Source.ANCHOR), support.displacement()));
    }
    byRow.forEach(row -> row.removeIf(one -> one.gain() == 0));
    double[] scales =
        byRow.stream()
            .mapToDouble(row -> row.stream().mapToDouble(Weighted::gain).reduce(0, Math::hypot))
            .toArray();
    QuadraticForm matrix =
        QuadraticForm.symmetric(
            scales.length,
            (a, b) -> {
              double sum = 0;
              for (Weighted p : byRow.get(a)) {
                for (Weighted q : byRow.get(b)) {
                  sum +=
                      p.gain()
                          / scales[a]
                          * (q.gain() / scales[b])
                          * correlation.applyAsDouble(p.source(), q.source());
                }
              }
              return sum;
            });
    return SupportTerm.rootOf(new RowForm(scales, matrix::coefficient, false, false));
  }

  /** Returns the signed modal peak Rⱼₖ, for a rule that the other terms do not serve. */
  public SupportTerm modalPeak(SupportMotion support, int mode) {
    double gain = shaken(List.of(support)).stream().mapToDouble(one -> one.gains[mode]).sum();
    return SupportTerm.ofRows(rows -> gain * rows[mode]);
  }

  private List<ShakenSupport> shaken(List<SupportMotion> some) {
    return some.stream()
        .filter(support -> support.spectrum().isPresent())
        .map(
            support ->
                shaken.computeIfAbsent(
                    support, s -> new ShakenSupport(s, modalRule.apply(s), this)))
        .toList();
  }

  /** Returns the term that weighs the rows by the sum of these weights. */
  SupportTerm linear(List<double[]> weights) {
    double[] sum = new double[rowCount()];
    weights.forEach(each -> Arrays.setAll(sum, row -> sum[row] + each[row]));
    int[] used = IntStream.range(0, sum.length).filter(row -> sum[row] != 0).toArray();
    return SupportTerm.ofRows(
        rows -> {
          double value = 0;
          for (int row : used) {
            value += sum[row] * rows[row];
          }
          return value;
        });
  }

  double[] gains(SupportMotion support) {
    double[] sa = support.accelerations(modes);
    return IntStream.range(0, sa.length)
        .mapToDouble(
            j -> gravity * sa[j] * support.participation(j) / Math.pow(modes.get(j).omega(), 2))
        .toArray();
  }

  boolean addsMissingMass() {
    return missingMass;
  }

  Notes spectrumNotes() {
    return spectrumNotes;
  }

  int rowCount() {
    return modes.size() + 2 * supports.size();
  }

  int inertiaRow(SupportMotion support) {
    return modes.size()
        + IntStream.range(0, supports.size())
            .filter(k -> supports.get(k).name().equals(support.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'" + support.name() + "' is not a support of this context"));
  }

  private int movementRow(SupportMotion support) {
    return inertiaRow(support) + supports.size();
  }

  /** Collects the optional parts of a context. */
  public static final class Builder {
    private final List<Mode> modes;
    private final double gravity;
    private final List<SupportMotion> supports;
    private final Function<SupportMotion, ModalCombination> modalRule;
    private Axis axis = Axis.X;
    private boolean missingMass;
    private @Nullable Geometry geometry;
    private @Nullable Notes spectrumNotes;

    private Builder(
        List<Mode> modes,
        double gravity,
        List<SupportMotion> supports,
        Function<SupportMotion, ModalCombination> modalRule) {
      this.modes = List.copyOf(modes);
      this.gravity = gravity;
      this.supports = List.copyOf(supports);
      this.modalRule = modalRule;
    }

    /** Names the axis, which is x by default. */
    public Builder axis(Axis along) {
      axis = along;
      return this;
    }

    /** Says whether the rigid part holds the missing mass, where the modal rule leaves it out. */
    public Builder missingMass(boolean add) {
      missingMass = add;
      return this;
    }

    /** Gives the model's geometry. */
    public Builder geometry(Geometry shape) {
      geometry = shape;
      return this;
    }

    /** Names who receives what the spectra assume, if not the rule's own notes. */
    public Builder spectrumNotes(Notes receiver) {
      spectrumNotes = receiver;
      return this;
    }

    /** Returns the context for a rule with these arguments. */
    public SupportContext build(Arguments arguments, Notes notes) {
      return new SupportContext(this, arguments, notes);
    }
  }
}
