package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.NoteLog;

/** Files as the agencies publish them, against their headers and PEER's published spectra. */
class RealRecordsTest {
  @ParameterizedTest
  @CsvSource({
    "formats/peer_old_RIO270.AT2, 1800, 0.02, 0.3854195",
    "formats/peer_nga1_NIS090.AT2, 4096, 0.01, 0.502749",
    "formats/peer_rotated_long_header_Oak_2_50_5_FN.AT2, 7997, 0.005, 0.909937",
    "formats/peknold_elCentro.AT2, 1559, 0.02, 0.31882",
    "'formats/headerless_8_per_line_elCentro.dat:dt=0.02,unit=g', 1559, 0.02, 0.31882",
    "formats/csmip_1983_CE36456.V2:channel=2, 3250, 0.02, 0.096674",
    "formats/cosmos_AKBMR_BNZ.V2c, 42000, 0.005, 0.0069866",
    "formats/usgs_0111a.smc, 6001, 0.005, 0.106466",
    "formats/esm_HL.DLFA..HNE.D.20190728.160908.C.ACC.ASC, 13876, 0.005, 0.00023247",
    "formats/knet_CHB0031412312349.EW, 6000, 0.01, 0.0081577",
    "'formats/one_column_RSN15_KERN_TAF111.txt:dt=0.01,unit=g', 5437, 0.01, 0.1802857",
    "formats/two_column_elcentro_NS_full.dat:unit=g, 2688, 0.02, 0.348737",
    "formats/seismosignal_Trinidad.dat, 2141, 0.01, 0.1936",
    "'records/sct190985.txt:channel=2,unit=g', 8171, 0.02, 0.17117"
  })
  void readsEachFormatAsARecordAndAsASpectrum(String file, int points, double dt, double pga) {
    String spec = Needs.sharedData() + "/" + file;
    Cli.Run record = Cli.csvRun("record", spec);
    assertThat(record.number("points")).isEqualTo(points);
    assertThat(record.number("dt")).isEqualTo(dt);
    assertThat(record.number("pga")).isCloseTo(pga, withinPercentage(0.01));
    assertThat(Spectra.parse(spec, new NoteLog()).acceleration(0, 0.05))
        .isCloseTo(pga, withinPercentage(0.01));
  }

  /** The ordinates are those of PEER's NGA-West2 database. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0.6249086, 0.36506",
    "0.5, 0.7376253, 0.19237",
    "1, 0.4698208, 0.094044",
    "2, 0.1975384, 0.026362"
  })
  void spectraAgreeWithPeers(double period, double psa, double rotD50) {
    Path data = Needs.sharedData();
    assertThat(
            Cli.csvRun(
                    "spectrum",
                    data.resolve("records/RSN6_IMPVALL.I_I-ELC180.AT2"),
                    "--periods",
                    period)
                .number("psa"))
        .isCloseTo(psa, withinPercentage(0.5));
    String pair = data.resolve("spectra/rotd50/RSN8883_14383980_13849").toString();
    assertThat(
            Cli.csvRun("spectrum", pair + "360.AT2", pair + "090.AT2", "--periods", period)
                .number("rotd50"))
        .isCloseTo(rotD50, withinPercentage(0.5));
  }

  /** Chopra, Dynamics of Structures, table 13.8.5: the five-storey frame under El Centro. */
  @ParameterizedTest
  @CsvSource({
    "base/fx, 73.278, 66.507",
    "storey/5/shear-x, 35.217, 29.338",
    "floor/5/ux, 6.847, 6.793"
  })
  void chopraFiveStoreyFrame(String response, double history, double cqc, @TempDir Path folder)
      throws IOException {
    String storey = "{\"height\": 144, \"mass\": " + 100 / 386.0886 + ", \"kx\": 31.54}";
    Path model =
        Files.writeString(
            folder.resolve("frame.json"),
            "{\"type\": \"storeys\", \"length-unit\": \"in\", \"storeys\": ["
                + String.join(",", Collections.nCopies(5, storey))
                + "]}");
    Cli.Run run =
        Cli.csvRun(
            "assess",
            "--model",
            model,
            "--record",
            Needs.sharedData().resolve("records/elcentro_chopra.csv"),
            "--select",
            response);
    assertThat(run.number("exact")).isCloseTo(history, withinPercentage(1));
    assertThat(run.number("estimate")).isCloseTo(cqc, withinPercentage(1));
  }
}
