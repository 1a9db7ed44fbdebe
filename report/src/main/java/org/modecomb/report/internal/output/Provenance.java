package org.modecomb.report.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.NoteLog;

/** Where a document came from: what a checker needs to repeat it. */
public record Provenance(
    String version, String command, List<String> arguments, List<Input> inputs, NoteLog notes) {
  /** An input file. Its hash is computed on first use, since archives can be large. */
  public static final class Input {
    private final Path path;
    private @Nullable String sha256;

    public Input(Path path) {
      this.path = path;
    }

    public Path path() {
      return path;
    }

    public String sha256() {
      if (sha256 == null) {
        try (DigestInputStream in =
            new DigestInputStream(
                Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
          in.transferTo(OutputStream.nullOutputStream());
          sha256 = HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
          throw new FailureException("cannot read " + path + " for its hash: " + e.getMessage(), e);
        }
      }
      return sha256;
    }
  }

  public List<Path> paths() {
    return inputs.stream().map(Input::path).toList();
  }
}
