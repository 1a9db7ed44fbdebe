package org.modecomb.report.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;

/** SHA-256 hashes that identify a file, or a modal model whatever it was read from. */
final class Fingerprint {
  /** Responses are hashed in blocks of this many. Changing it would change every fingerprint. */
  private static final int BLOCK = 256;

  private final MessageDigest digest;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 16);

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static String of(Path file) {
    Fingerprint hash = new Fingerprint();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        CancelledException.check();
        hash.digest.update(buffer, 0, read);
      }
    } catch (IOException e) {
      CancelledException.check();
      throw new FailureException("cannot read " + file + " for its hash: " + e.getMessage(), e);
    }
    return hash.finish();
  }

  /** Hashes the modes, and every response's name, kind, modal values and static values. */
  static String of(ModalModel model) {
    Fingerprint hash = new Fingerprint();
    hash.addModes(model.modes());
    hash.add(model.responseCount());
    for (int first = 0; first < model.responseCount(); first += BLOCK) {
      CancelledException.check();
      hash.addResponses(model, first, Math.min(BLOCK, model.responseCount() - first));
    }
    return hash.finish();
  }

  private void addModes(ModeSet modes) {
    add(modes.count(), modes.gravity(), modes.vertical().ordinal());
    for (Axis axis : Axis.values()) {
      add(modes.mass(axis).orElse(Double.NaN));
    }
    for (int j = 0; j < modes.count(); j++) {
      add(modes.omega(j), modes.damping(j).orElse(Double.NaN));
      for (Axis axis : Axis.values()) {
        add(modes.participation(j, axis));
      }
    }
  }

  private void addResponses(ModalModel model, int first, int count) {
    for (int i = first; i < first + count; i++) {
      byte[] name = (model.name(i) + "\n" + model.kind(i)).getBytes(StandardCharsets.UTF_8);
      add(model.preload(i).orElse(Double.NaN), name.length);
      flush();
      digest.update(name);
    }
    double[] modal = new double[count * model.modes().count()];
    model.readModal(first, count, modal);
    add(modal);
    if (model.hasStatic()) {
      double[] statics = new double[count * Axis.values().length];
      model.readStatic(first, count, statics);
      add(statics);
    }
    double[] values = new double[count];
    for (int c = 0; c < model.staticCases().size(); c++) {
      model.readCase(c, first, count, values);
      add(values);
    }
  }

  private void add(double... values) {
    for (double value : values) {
      if (!pending.hasRemaining()) {
        flush();
      }
      // All NaNs are one, and adding zero turns -0.0 into 0.0.
      pending.putLong(Double.doubleToLongBits(value + 0.0));
    }
  }

  private void flush() {
    digest.update(pending.flip());
    pending.clear();
  }

  private String finish() {
    flush();
    return HexFormat.of().formatHex(digest.digest());
  }
}
