package org.modecomb.design;

import java.util.List;
import org.modecomb.engine.RuleResults;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Level;

/**
 * One storey's design values along one axis, under one pair of rules. Immutable.
 *
 * <p>Each drift and shear is a peak of its own, formed mode by mode, with all directions combined
 * and with any accidental torsion. A value that cannot be found is NaN.
 */
public final class StoreyResult {
  /** What is the same for all the storeys of a table. */
  record Basis(DriftCriteria criteria, double behaviourFactor) {}

  private final Level level;
  private final Axis direction;
  private final RuleResults rules;
  private final StoreyMeasures measures;
  private final double gravity;
  private final Basis basis;

  StoreyResult(
      Level level,
      Axis direction,
      RuleResults rules,
      StoreyMeasures measures,
      double gravity,
      Basis basis) {
    this.level = level;
    this.direction = direction;
    this.rules = rules;
    this.measures = measures;
    this.gravity = gravity;
    this.basis = basis;
  }

  boolean lacksEdges() {
    return measures.lacksEdges();
  }

  /** Returns the level on top of the storey, which has the storey's number and height. */
  public Level level() {
    return level;
  }

  /** Returns the axis along which the drifts and the shear are measured. */
  public Axis direction() {
    return direction;
  }

  /** Returns the modal rule's label. */
  public String rule() {
    return rules.rule();
  }

  /** Returns the spatial rule's label. */
  public String spatial() {
    return rules.spatial();
  }

  /** Returns the storey's shear. */
  public double shear() {
    return rules.peak(measures.shear());
  }

  /**
   * Returns the drift on the vertical line through the upper level's centre of mass, not amplified.
   */
  public double drift() {
    return rules.peak(measures.drift());
  }

  /**
   * Returns the largest drift on any vertical line, not amplified. It is NaN for a storey model
   * that twists and has no plan dimensions.
   */
  public double largestDrift() {
    double onLines =
        measures.lines().values().stream()
            .flatMap(List::stream)
            .mapToDouble(rules::peak)
            .max()
            .orElse(0);
    // Only between two edges is the centre of mass sure to drift no more than they do.
    return measures.lacksEdges()
        ? Double.NaN
        : measures.lines().size() < 2 ? Math.max(onLines, drift()) : onLines;
  }

  /** Returns the displacement factor × the largest drift / the storey's height. */
  public double driftRatio() {
    return basis.criteria().displacementFactor().orElse(1) * largestDrift() / level.height();
  }

  /** Returns whether there is a limit, and the drift ratio is past it. */
  public boolean exceedsLimit() {
    return driftRatio() > basis.criteria().limit().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the larger drift of the two edges over their mean, under motion along this axis alone.
   * Accidental torsion acts in the sense that gives more. ASCE 7 calls a storey torsionally
   * irregular above 1.2. It is NaN without two edges, as in a plane frame.
   */
  public double torsionRatio() {
    if (measures.lines().size() < 2) {
      return Double.NaN;
    }
    double ratio = 0;
    for (int sense : new int[] {1, -1}) {
      double first = edgeDrift(measures.lines().firstEntry().getValue(), sense);
      double last = edgeDrift(measures.lines().lastEntry().getValue(), sense);
      ratio = Math.max(ratio, Math.max(first, last) / ((first + last) / 2));
    }
    return ratio > 0 && Double.isFinite(ratio) ? ratio : Double.NaN;
  }

  /** A torque adds to the drift of one edge, and takes from that of the other. */
  private double edgeDrift(List<Integer> lines, int sense) {
    return lines.stream()
        .mapToDouble(
            line -> rules.peak(line, direction) + sense * rules.accidental(line, direction))
        .max()
        .orElseThrow();
  }

  /**
   * Returns the downward load on the storey under gravity, or else the weight of the mass above.
   */
  public double gravityLoad() {
    return gravity;
  }

  /** Returns ASCE 7's stability coefficient θ: gravity load × drift / (shear × height). */
  public double theta() {
    RuleResults alike = rules.beforeScaling().orElse(rules);
    double theta = gravity * drift() / (alike.peak(measures.shear()) * level.height());
    return Double.isFinite(theta) ? theta : Double.NaN;
  }

  /**
   * Returns Eurocode 8's θ, which is q times ASCE 7's. Here q is the displacement factor or, where
   * none is given, the spectrum's own q.
   */
  public double thetaEurocode() {
    return basis.criteria().displacementFactor().orElse(basis.behaviourFactor()) * theta();
  }
}
