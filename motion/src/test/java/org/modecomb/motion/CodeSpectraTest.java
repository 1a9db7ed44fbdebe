package org.modecomb.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

/** Vertical forms, reductions and parameters, against the codes' formulas worked by hand. */
class CodeSpectraTest {
  private final NoteLog notes = new NoteLog();
  private final MotionReader reader = MotionReader.standard();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // 3.0 × 0.9 × 0.3, and the horizontal plateau 2.5 × 1.2 × 0.3.
        "ec8:type=1,ground=B,ag=0.3 | 0.15 | 0.81",
        "ec8:type=1,ground=B,ag=0.3,scale=2 | 0.15 | 1.62",
        "ec8:type=1,ground=B,ag=0.3,component=horizontal | 0.15 | 0.9",
        // (2/3) × (0.36/2) × (1/5) × 2.5, at any period.
        "is1893:zone=V,soil=rock,i=1,r=5 | 3 | 0.06",
        "is1893:zone=V,soil=soft,i=1,r=5 | 0 | 0.06",
        "asce7:sds=1,sd1=0.6,tl=8,r=8,ie=1.25 | 2 | 0.046875"
      })
  void theVerticalFormIsTheSameByEitherWay(String spec, double period, double expected) {
    Spectrum direct = reader.verticalSpectrum(spec, notes);
    for (Spectrum form :
        List.of(direct, direct.vertical(notes), reader.spectrum(spec, notes).vertical(notes))) {
      assertThat(form.acceleration(period, 0.05)).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void aVerticalBehaviourFactorAboveOneAndAHalfIsWarnedOf() {
    List<Mode> modes = List.of(new Mode(30, 0.05));
    reader.verticalSpectrum("ec8:type=1,ag=0.3,q=1.5", notes).explain(modes, notes);
    reader.spectrum("ec8:type=1,ground=B,ag=0.3,q=4", notes).explain(modes, notes);
    assertThat(notes.warnings()).isEmpty();
    reader.verticalSpectrum("ec8:type=1,ag=0.3,q=4", notes).explain(modes, notes);
    assertThat(notes.warnings()).singleElement().asString().contains("1.5");
  }

  @Test
  void aSpectrumSaysWhetherItIsReducedAndWithWhat() {
    Spectrum reduced = reader.spectrum("asce7:sds=1,sd1=0.6,tl=8,r=8,s1=0.7,scale=2", notes);
    assertThat(reduced.isReduced()).isTrue();
    assertThat(reduced.arguments().orElseThrow().asMap())
        .containsEntry("r", "8")
        .containsEntry("s1", "0.7")
        .containsEntry("scale", "2");
    assertThat(reader.spectrum("asce7:sds=1,sd1=0.6,tl=8", notes).isReduced()).isFalse();
    assertThat(reader.spectrum("ec8:type=1,ground=B,ag=0.3,q=2", notes).isReduced()).isTrue();
    assertThat(reader.spectrum("ec8:type=1,ground=B,ag=0.3", notes).hasOrdinatesAt(0.02)).isFalse();
  }
}
