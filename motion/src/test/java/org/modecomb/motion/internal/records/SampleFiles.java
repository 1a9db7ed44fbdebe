package org.modecomb.motion.internal.records;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One made-up motion in each format: 40 samples at 0.01 s, whose peak is −98.0665 cm/s², or 0.1 g.
 */
final class SampleFiles {
  static final double[] G =
      IntStream.range(0, 40).mapToDouble(i -> -0.1 * Math.sin(Math.PI * i / 10)).toArray();

  private SampleFiles() {}

  static String block(double factor, String format, int perLine) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < G.length; i++) {
      text.append(String.format(Locale.ROOT, format, G[i] * factor))
          .append((i + 1) % perLine == 0 || i == G.length - 1 ? "\n" : "");
    }
    return text.toString();
  }

  static Map<String, String> all() {
    Map<String, String> files = new LinkedHashMap<>();
    String peer =
        "PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/1/2000, Nowhere, 90\nACCELERATION TIME SERIES IN UNITS OF G\n";
    files.put("peer", peer + "NPTS=   40, DT=   .0100 SEC,\n" + block(1, "%15.7E", 5));
    files.put("peer-numbers-first", peer + "40    0.0100    NPTS, DT\n" + block(1, "%15.7E", 5));
    files.put("csmip", csmip(1, "90 Deg") + csmip(2, "Up"));
    files.put("cosmos", cosmos("velocity", "cm/sec(05)") + cosmos("acceleration", "cm/sec2(04)"));
    files.put(
        "smc",
        "2 CORRECTED ACCELEROGRAM\n"
            + "*\n".repeat(10)
            + numbers(48, 8, "%10.0f", Map.of(15, 1.0, 16, 40.0))
            + numbers(50, 5, "%15.7E", Map.of(1, 100.0))
            + "| a comment\n"
            + block(980.665, "%10.5f", 8));
    files.put(
        "esm",
        "EVENT_NAME: MADE UP\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: 40\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5: \n"
            + block(980.665, "%.6f", 1));
    files.put(
        "knet",
        "Origin Time       2000/01/01 00:00:00\nLat.              0\nSampling Freq(Hz) 100Hz\nDuration Time(s)  0.4\n"
            + "Scale Factor      980.665(gal)/10000000\nMemo.\n"
            + numbers(
                40,
                8,
                "%9.0f",
                IntStream.range(0, 40)
                    .boxed()
                    .collect(Collectors.toMap(i -> i, i -> 5000 + 1e7 * G[i]))));
    files.put(
        "columns",
        "Time [ms];Acc (m/s2);Velocity (m/s);Remarks\n"
            + IntStream.range(0, 40)
                .mapToObj(
                    i -> String.format(Locale.GERMANY, "%d;%.7f;0,5;ok\n", 10 * i, 9.80665 * G[i]))
                .collect(Collectors.joining()));
    files.put(
        "running", "Acceleration in g, dt = 0.01\n" + block(1, "%12.8f", 7) + "*** End Data ***\n");
    files.put("geonet", geoNet("N30W") + geoNet("Up"));
    files.put(
        "asa",
        "ARCHIVO ESTANDAR DE ACELERACION:\nNUMERO DE CANALES                      : 2\n"
            + "INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.01\nINTERVALO DE MUESTREO, C7-C12 (s)      : \n"
            + "NUM. TOTAL DE MUESTRAS, C1-C6          : /40/40\nUNIDADES DE LOS DATOS                  : Gal (cm/s/s)\n"
            + "\n".repeat(100)
            + "---------+---------+\n   CANAL-1   CANAL-2\n      N00E         V\n---------+---------+\n"
            + rows("%2$10.5f%2$10.5f\n", 980.665));
    files.put(
        "cwb",
        "#StationCode: NONE\n#SampleRate(Hz): 100\n#AmplitudeUnit:  gal. DCoffset(corr)\n"
            + "#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n"
            + rows("%1$10.3f%2$10.5f%2$10.5f%2$10.5f\n", 980.665));
    files.put(
        "jma",
        "SITE CODE= 00000Nowhere,34.8,135.6, 13,6.1,43269.33,  2.26,  3.85\n LAT.=   34.8454\n LON.=  135.6169\n"
            + " SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\nINITIAL TIME = 2000 01 01 00 00 00\n NS,EW,UD\n"
            + rows("%2$.5f,%2$.5f,%2$.5f\n", 980.665));
    files.put("count-and-step", "Units: g\n 40  0.01\n" + rows("%.2f %.8f\n", 1));
    return files;
  }

  /** Formats each sample's time and value. */
  static String rows(String format, double factor) {
    return IntStream.range(0, G.length)
        .mapToObj(i -> String.format(Locale.ROOT, format, 0.01 * i, factor * G[i]))
        .collect(Collectors.joining());
  }

  /** The values are wider than GeoNet's, so as to keep their digits. */
  private static String geoNet(String component) {
    return "Corrected accelerogram 20000101_000000_NONE_20 GNS Science\n"
        + "text\n".repeat(8)
        + "Number of points    40    Duration   0.39 sec\nInstrument corrected data at 0.010 sec intervals\ntext\n"
        + "Component "
        + component
        + "\nAcceleration:  peak   -980.7 mm/s/s at   0.05 sec\nVelocity:\nDisplacement:\n"
        + numbers(40, 10, "%8.0f", Map.of(0, 2000.0, 33, 40.0))
        + numbers(60, 10, "%8.2f", Map.of())
        + block(9806.65, "%11.4f", 10)
        + block(100, "%8.2f", 10)
        + block(10, "%8.3f", 10);
  }

  private static String csmip(int channel, String direction) {
    return "Corrected accelerogram   00000    Chan  "
        + channel
        + ": "
        + direction
        + "\n"
        + " 40 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.6)\n"
        + block(980.665, "%10.6f", 8)
        + " 40 points of veloc data equally spaced at  .010 sec, in cm/sec. (8f10.6)\n"
        + block(1, "%10.6f", 8)
        + "/&  End of data\n";
  }

  private static String cosmos(String quantity, String unit) {
    return "Corrected "
        + quantity
        + "    (Format v01.20 with 13 text lines)\n 100 Real-header values follow on  20 lines, Format= (5F15.6)\n"
        + numbers(100, 5, "%15.6f", Map.of(33, 0.02, 61, 10.0))
        + "   0 Comment line(s) follow\n"
        + "   40 "
        + quantity
        + " pts, approx  0 secs, units="
        + unit
        + ",Format=(1E15.6)\n"
        + block(980.665, "%15.6e", 1)
        + "End-of-data\n";
  }

  private static String numbers(int count, int perLine, String format, Map<Integer, Double> known) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                String.format(Locale.ROOT, format, known.getOrDefault(i, -999.0))
                    + ((i + 1) % perLine == 0 ? "\n" : ""))
        .collect(Collectors.joining());
  }
}
