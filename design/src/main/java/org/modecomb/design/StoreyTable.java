package org.modecomb.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.Spectrum;

/**
 * A building's drifts, shears and stability, storey by storey. Immutable. The clauses of ASCE 7 and
 * Eurocode 8 that it serves are known from secondary sources.
 *
 * <pre>{@code
 * DriftCriteria criteria = DriftCriteria.NONE.withDisplacementFactor(5.5).withLimit(0.02);
 * boolean tooSoft = StoreyTable.of(results, criteria, notes).rows().stream().anyMatch(StoreyResult::exceedsLimit);
 * }</pre>
 */
public final class StoreyTable {
  /** A gravity load under this share of the weight is likely to be only a part of the load. */
  private static final double PARTIAL_GRAVITY = 0.75;

  private final List<StoreyResult> rows;
  private final DriftCriteria criteria;

  private StoreyTable(List<StoreyResult> rows, DriftCriteria criteria) {
    this.rows = List.copyOf(rows);
    this.criteria = criteria;
  }

  /**
   * Forms the table, whether or not the analysis selected the storeys' responses. A model with no
   * levels has no rows.
   *
   * @throws InputException if criteria are given, and the model has no drifts to apply them to; or
   *     if a limit is given, and a rule estimates a lesser peak
   */
  public static StoreyTable of(Results results, DriftCriteria criteria, Notes notes) {
    List<StoreyResult> rows =
        results
            .model()
            .filter(model -> !model.levels().isEmpty())
            .map(model -> rows(results, model, criteria, notes))
            .orElse(List.of());
    if (criteria.limit().isPresent() || criteria.displacementFactor().isPresent()) {
      requireDrifts(rows, criteria.limit().isPresent() ? "--drift-limit" : "--displacement-factor");
    }
    if (criteria.limit().isPresent()) {
      requireLargestPeaks(results);
    }
    if (!rows.isEmpty()) {
      noteAmplification(results, criteria, notes);
    }
    StoreyTable table = new StoreyTable(rows, criteria);
    table
        .worstDrift()
        .filter(StoreyResult::exceedsLimit)
        .ifPresent(
            worst ->
                notes.warn(
                    "the drift ratio is past its limit of %s in %d of %d storeys. The largest is %s, in storey %d along %s"
                        .formatted(
                            Digits.brief(criteria.limit().orElseThrow()),
                            rows.stream()
                                .filter(StoreyResult::exceedsLimit)
                                .map(StoreyResult::level)
                                .distinct()
                                .count(),
                            rows.stream().map(StoreyResult::level).distinct().count(),
                            Digits.brief(worst.driftRatio()),
                            worst.level().number(),
                            worst.direction())));
    return table;
  }

  /**
   * Returns, for each pair of rules and each excited horizontal axis, the storeys from the lowest
   * up.
   */
  public List<StoreyResult> rows() {
    return rows;
  }

  /** Returns the criteria that the table was formed with. */
  public DriftCriteria criteria() {
    return criteria;
  }

  /** Returns the row with the largest drift ratio, if any has one. */
  public Optional<StoreyResult> worstDrift() {
    return rows.stream()
        .filter(row -> !Double.isNaN(row.driftRatio()))
        .max(Comparator.comparingDouble(StoreyResult::driftRatio));
  }

  private static List<StoreyResult> rows(
      Results results, ModalModel model, DriftCriteria criteria, Notes notes) {
    List<String> names =
        IntStream.range(0, model.responseCount())
            .mapToObj(model::response)
            .filter(StoreyMeasures::mayInclude)
            .map(ResponseInfo::name)
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    Results storeys = results.forResponses(names);
    List<ResponseInfo> responses = List.copyOf(storeys.responses());
    Map<Integer, List<Integer>> byStorey =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> responses.get(i).place().number()));
    double[] gravity = gravityLoads(model, notes);
    List<StoreyResult> rows = new ArrayList<>();
    for (RuleResults rules : storeys.byRules()) {
      for (Axis axis : results.directions()) {
        StoreyResult.Basis basis = new StoreyResult.Basis(criteria, behaviourFactor(results, axis));
        for (int i = 0; i < gravity.length; i++) {
          Level level = model.levels().get(i);
          StoreyMeasures measures =
              StoreyMeasures.among(
                  byStorey.getOrDefault(level.number(), List.of()), responses, axis);
          if (measures.drift() >= 0 && measures.shear() >= 0 && rules.covers(measures.drift())) {
            rows.add(new StoreyResult(level, axis, rules, measures, gravity[i], basis));
          }
        }
      }
    }
    return rows;
  }

  private static double[] gravityLoads(ModalModel model, Notes notes) {
    List<Level> levels = model.levels();
    double[] loads = new double[levels.size()];
    double weight = 0;
    for (int i = loads.length - 1; i >= 0; i--) {
      weight += levels.get(i).mass() * model.modes().gravity();
      loads[i] = levels.get(i).gravityLoad().orElse(weight);
    }
    if (levels.stream().anyMatch(level -> level.gravityLoad().isEmpty())) {
      notes.assume("the gravity load on a storey, for theta, is the weight of the mass above it");
    } else if (Arrays.stream(loads).max().orElse(0) < PARTIAL_GRAVITY * weight
        && isOneTower(levels)) {
      notes.assume(
          "the gravity load on storey 1 is %s, while the mass above it weighs %s: theta is low unless the model carries all of its gravity"
              .formatted(Digits.brief(loads[0]), Digits.brief(weight)));
    }
    return loads;
  }

  private static boolean isOneTower(List<Level> levels) {
    return levels.stream().map(Level::elevation).distinct().count() == levels.size();
  }

  /** Returns the spectrum along an axis, or those of the supports that move along it. */
  private static Stream<Spectrum> spectra(Results results, Axis axis) {
    return Stream.concat(
        results.spectrum(axis).stream(),
        results.supportMotions(axis).stream().flatMap(motion -> motion.spectrum().stream()));
  }

  /** Returns Eurocode 8's q: the largest, if the supports differ in it. */
  private static double behaviourFactor(Results results, Axis axis) {
    return spectra(results, axis)
        .flatMap(spectrum -> spectrum.arguments().stream())
        .filter(arguments -> arguments.info().id().equals("ec8"))
        .mapToDouble(arguments -> arguments.optionalNumber("q").orElse(1))
        .max()
        .orElse(1);
  }

  private static void requireDrifts(List<StoreyResult> rows, String option) {
    if (rows.isEmpty()) {
      throw new InputException(
          option
              + " needs storey drifts, but there are none. Storey models have them, and OpenSees models with rigid"
              + " diaphragms or --levels, such as --levels auto, under horizontal motion and a rule that is meant for"
              + " displacements. For an archive, save it again by 'modecomb modes JOB --save', with this job");
    }
    if (rows.stream().anyMatch(row -> Double.isNaN(row.level().height()))) {
      throw new InputException(
          option
              + " needs the storeys' heights, but all the nodes are at one elevation: give them theirs");
    }
    if (rows.stream().anyMatch(StoreyResult::lacksEdges)) {
      throw new InputException(
          option
              + " needs the drifts at the edges of a building that twists: give every storey its plan dimensions, 'lx' and 'ly'");
    }
  }

  /** A lesser peak could keep to a limit that the largest one is past. */
  private static void requireLargestPeaks(Results results) {
    for (RuleResults rules : results.byRules()) {
      if (rules.order() > 1) {
        throw new InputException(
            "--drift-limit cannot check the rule '%s', which does not give the largest drift: use order=1"
                .formatted(rules.rule()));
      }
    }
  }

  private static void noteAmplification(Results results, DriftCriteria criteria, Notes notes) {
    List<Axis> horizontal =
        results.directions().stream()
            .filter(axis -> axis != results.axis(Component.VERTICAL))
            .toList();
    boolean reduced =
        horizontal.stream().flatMap(axis -> spectra(results, axis)).anyMatch(Spectrum::isReduced);
    double q =
        horizontal.stream().mapToDouble(axis -> behaviourFactor(results, axis)).max().orElse(1);
    boolean displaced =
        horizontal.stream()
            .flatMap(axis -> results.supportMotions(axis).stream())
            .anyMatch(motion -> motion.displacement() != 0);
    if (displaced && criteria.displacementFactor().orElse(q) > 1) {
      notes.warn(
          "the storeys' drifts are amplified whole, with the part that the supports' displacements cause, which overestimates that part");
    }
    if (reduced && criteria.displacementFactor().isEmpty()) {
      String message =
          "the spectrum is reduced, but the drift ratios are not amplified: give --displacement-factor, which is Cd/Ie or q";
      if (criteria.limit().isPresent()) {
        notes.warn(message);
      } else {
        notes.assume(message);
      }
    } else if (criteria.displacementFactor().orElse(q) < q) {
      notes.warn(
          "--displacement-factor is less than the spectrum's q, which lowers theta-ec8 too: put a reduction factor such as ν into --drift-limit");
    }
  }
}
