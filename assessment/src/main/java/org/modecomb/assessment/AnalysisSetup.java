package org.modecomb.assessment;

import org.modecomb.engine.Analysis;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.EngineAccess;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** What the user's analysis holds, from which an assessment makes one for each record. */
record AnalysisSetup(Rules rules, Settings settings, Notes notes) {
  static AnalysisSetup of(Analysis.Builder analysis) {
    EngineAccess access = EngineAccess.get();
    Settings settings = access.settings(analysis);
    if (!settings.supports.isEmpty()) {
      throw new InputException(
          "an assessment cannot be made with supports, since its records move all of them alike");
    }
    if (settings.hasMinimumBaseShear() || settings.accidentalTorsion != null) {
      throw new InputException(
          "an assessment cannot be made with a minimum base shear or accidental torsion, since the exact answer holds neither: leave them out");
    }
    return new AnalysisSetup(access.rules(analysis), settings, access.notes(analysis));
  }
}
