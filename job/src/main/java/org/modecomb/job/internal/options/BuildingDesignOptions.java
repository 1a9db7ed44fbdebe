package org.modecomb.job.internal.options;

import org.jspecify.annotations.Nullable;
import org.modecomb.design.DriftCriteria;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.Analysis;
import org.modecomb.spi.InputException;

/** What building codes ask of an analysis: accidental torsion, and checks of the storeys. */
public record BuildingDesignOptions(
    @Help(
            label = "SHARE",
            text =
                "Add accidental torsion, by an eccentricity that is this share of the plan, such as 0.05.")
        @Nullable Double accidental,
    @Help(
            label = "K",
            text =
                "The exponent on height, by which the torques are shared among the levels. Default: 1.")
        @Nullable Double accidentalExponent,
    @Help(
            label = "HOW",
            text =
                "How the torsion of the two directions is combined: srss (the default) or larger.")
        AccidentalTorsion.@Nullable Directions accidentalDirections,
    @Help(
            label = "FACTOR",
            text = "Cd/Ie or q, which amplifies the storeys' drift ratios. Default: 1.")
        @Nullable Double displacementFactor,
    @Help(label = "RATIO", text = "Mark the storeys whose drift ratio is past this, such as 0.02.")
        @Nullable Double driftLimit) {

  public BuildingDesignOptions {
    if (accidental == null && (accidentalExponent != null || accidentalDirections != null)) {
      throw new InputException(
          (accidentalExponent != null ? "--accidental-exponent" : "--accidental-directions")
              + " needs --accidental, such as --accidental 0.05");
    }
  }

  /** Adds the options that change the analysis. */
  public void addTo(Analysis.Builder analysis) {
    if (accidental != null) {
      AccidentalTorsion torsion = AccidentalTorsion.of(accidental);
      torsion = accidentalExponent == null ? torsion : torsion.withExponent(accidentalExponent);
      analysis.accidentalTorsion(
          accidentalDirections == null ? torsion : torsion.withDirections(accidentalDirections));
    }
  }

  /** Returns the criteria of the storey table. */
  public DriftCriteria driftCriteria() {
    DriftCriteria criteria = DriftCriteria.NONE;
    criteria =
        displacementFactor == null ? criteria : criteria.withDisplacementFactor(displacementFactor);
    return driftLimit == null ? criteria : criteria.withLimit(driftLimit);
  }
}
