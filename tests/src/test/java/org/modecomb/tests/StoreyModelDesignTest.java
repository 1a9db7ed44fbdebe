package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.modecomb.tests.Scripts.assertClose;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/** Building design on storey models, against closed forms. */
class StoreyModelDesignTest {
  private static final double G = 9.80665;

  /** One symmetric storey of 100 t, 20 m by 10 m, with T = 2π/√10 s. */
  private static final String SYMMETRIC =
      "{'height': 4, 'mass': 100, 'kx': 1000, 'ky': 1000, 'ktheta': 50000, 'inertia': 4000, 'lx': 20, 'ly': 10}";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private Path model(String... storeys) {
    return Scripts.write(
        folder.resolve("model.json"),
        ("{'type': 'storeys', 'length-unit': 'm', 'storeys': [" + String.join(",", storeys) + "]}")
            .replace('\'', '"'));
  }

  private Cli.Run run(String storey, String spectrum, String options) {
    return Cli.csvRun(
        Stream.concat(
                Stream.of("run", "--model", model(storey), "--spectrum", spectrum),
                Stream.of(options.split(" ")))
            .toArray());
  }

  @Test
  void accidentalTorsionTwistsASymmetricStorey() {
    double shear = 100 * G * 0.1;
    Cli.Run peaks = run(SYMMETRIC, "flat:sa=0.1", "--accidental 0.05 --sign-by dominant");
    assertClose(
        peaks.number("accidental", "response", "base/mz"), 0.05 * shear * Math.hypot(20, 10), 1e-9);
    assertThat(peaks.number("accidental", "response", "floor/1/arz")).isZero();
    assertClose(
        Math.abs(peaks.number("signed", "response", "base/mz")), peaks.peak("base/mz"), 1e-12);
    Cli.Run storeys =
        run(
            SYMMETRIC,
            "flat:sa=0.1",
            "--accidental 0.05 --accidental-directions larger --drift-limit 0.02 --show storeys");
    double drift = shear / 1000;
    double atEdge = 0.05 * 20 * shear / 50000 * 10;
    assertClose(storeys.number("drift-max", "direction", "y"), drift + atEdge, 1e-9);
    assertClose(storeys.number("torsion-ratio", "direction", "y"), 1 + atEdge / drift, 1e-9);
    assertClose(storeys.number("theta", "direction", "y"), 100 * G / (1000 * 4), 1e-9);
    assertThat(storeys.row("direction", "y")).containsEntry("within-limit", "no");
    assertThat(storeys.err()).contains("past its limit");
  }

  @Test
  void theExponentSharesTheTorqueAmongTheLevels() {
    Cli.Run run =
        run(
            SYMMETRIC + "," + SYMMETRIC,
            "flat:sa=0.1",
            "--directions y --accidental 0.05 --accidental-exponent 2");
    assertClose(
        run.number("accidental", "response", "storey/2/torque"),
        0.05 * 20 * run.peak("base/fy") * 4 / 5,
        1e-9);
  }

  /** Each row is governed by another limit on Cs. The period is 1.987 s unless Cu Ta is less. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sds=1,sd1=0.6,tl=8,r=8|ta=0.2|0.125",
        "sds=1,sd1=0.6,tl=8,r=8|ta=0.5,share=0.85|0.09107143",
        "sds=1,sd1=0.6,tl=8,r=8|ta=5,ta-x=0.5|0.10714286",
        "sds=0.5,sd1=0.125,tl=8,r=2,ie=1.5|ta=0.5|0.11363636",
        "sds=0.7,sd1=0.6,tl=1,r=2|ta=1|0.15306122",
        "sds=1,sd1=0.3,tl=8,r=8,ie=1.25|ta=5|0.055",
        "sds=0.1,sd1=0.05,tl=8,r=8|ta=5|0.01",
        "sds=1,sd1=0.6,tl=8,r=8,s1=0.9|ta=5|0.05625"
      })
  void theLateralForceFollowsEachLimitOnCs(String site, String elf, double cs) {
    assertClose(
        run(SYMMETRIC, "asce7:" + site, "--min-base-shear elf:" + elf).peak("base/fx"),
        cs * 100 * G,
        1e-6);
  }

  @Test
  void unscaledDriftsLeaveThetaAsItWas() {
    Cli.Run run =
        run(SYMMETRIC, "flat:sa=0.1", "--min-base-shear x=500 --unscaled-drifts --show storeys");
    assertClose(run.number("shear", "direction", "x"), 500, 1e-9);
    assertClose(run.number("drift", "direction", "x"), 10 * G / 1000, 1e-9);
    assertClose(run.number("theta", "direction", "x"), 100 * G / (1000 * 4), 1e-9);
  }

  @Test
  void everyKindOfDesignSetReachesTheFactoredPeak() {
    String options =
        "--directions y --accidental 0.05 --combination over:E=2.5 --group g:base/mz=7,base/fy"
            + " --sets design,concurrent,envelope,permutation --show design";
    Map<String, Double> largest =
        run(SYMMETRIC, "flat:sa=0.1", options).rows().stream()
            .filter(
                row ->
                    row.get("response").equals("base/mz") && row.get("combination").equals("over"))
            .collect(
                Collectors.toMap(
                    row -> row.get("kind"), row -> Double.valueOf(row.get("value")), Math::max));
    assertThat(largest).hasSize(4);
    largest.values().forEach(value -> assertClose(value, 7 + 2.5 * 0.05 * 20 * 10 * G, 1e-9));
  }

  /**
   * A steady acceleration of 1 along y is a static problem, which is solved here storey by storey.
   */
  @Test
  void floorsMayHaveTheirOwnCentresOfMass() {
    Random random = new Random(12);
    for (int trial = 0; trial < 10; trial++) {
      double shift = 8 * random.nextDouble() - 4;
      double ex = 4 * random.nextDouble() - 2;
      Path file =
          model(
              SYMMETRIC,
              SYMMETRIC.replace("}", ", 'cx': " + shift + ", 'cy': 1.5, 'ex': " + ex + "}"));
      ModalModel model = Models.open(ModelRequest.of(file, notes));
      double lowerTwist = 100 * shift / 50000;
      double upperTwist = -100 * ex / 50000;
      double upperDrift = 100 / 1000.0 - ex * upperTwist;
      Map.of(
              "storey/1/twist",
              lowerTwist,
              "storey/2/drift-y",
              upperDrift,
              "line/2/max-x/drift-y",
              upperDrift + 10 * upperTwist,
              "floor/2/uy",
              200 / 1000.0 + shift * lowerTwist + upperDrift,
              "floor/2/ux",
              -1.5 * lowerTwist)
          .forEach(
              (response, expected) ->
                  assertClose(Scripts.modalSum(model, response, Axis.Y), expected, 1e-8));
      double[] underTorque = new double[1];
      model.readCase(1, Scripts.indexOf(model, "floor/2/uy"), 1, underTorque);
      assertClose(underTorque[0], (shift - ex) / 50000, 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--accidental 0.05|'lx' and 'ly'",
        "--accidental 5|write 0.05",
        "--accidental-exponent 2|needs --accidental",
        "--drift-limit 0.02|'lx' and 'ly'",
        "--drift-limit 2|write 0.02",
        "--stations 5|OpenSees script",
        "--stations 1|from 2 to 101",
        "--unscaled-drifts|needs --min-base-shear",
        "--min-base-shear elf:ta=0.5|from an asce7 spectrum",
        "--min-base-shear elf|write elf:ta=0.5",
        "--combination a:G=1,E=1|carries none",
        "--combination a:D=1,E=1|a pattern's tag",
        "--combination a:G=1,2=1|keep one or the other",
        "--combination a:E=-1|both senses"
      },
      quoteCharacter = '"')
  void whatCannotApplyIsRefusedWithTheRemedy(String options, String remedy) {
    assertThat(run(SYMMETRIC.replace(", 'lx': 20, 'ly': 10", ""), "flat:sa=1", options).refusal())
        .contains(remedy);
  }

  @Test
  void aDriftLimitIsNotCheckedAgainstALesserPeak() {
    String options = "--rule random-vibration:duration=15,order=2 --drift-limit 0.02";
    assertThat(run(SYMMETRIC, "ec8:type=1,ground=B,ag=0.3", options).refusal())
        .contains("does not give the largest drift");
  }
}
