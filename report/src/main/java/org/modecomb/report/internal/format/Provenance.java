package org.modecomb.report.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;

/**
 * Where results came from: what a checker needs to repeat them. Hashes are computed on first use,
 * since models can be large.
 */
public final class Provenance {
  private final String title;
  private final String version;
  private final String command;
  private final List<String> arguments;
  private final List<Path> inputs;
  private final Optional<ModalModel> model;
  private final NoteLog notes;
  private @Nullable Map<Path, String> hashes;
  private @Nullable String fingerprint;

  /** Keeps each input once, if it is a file. The title and the command may be empty. */
  public Provenance(
      String title,
      String version,
      String command,
      List<String> arguments,
      List<Path> inputs,
      Optional<ModalModel> model,
      NoteLog notes) {
    this.title = title;
    this.version = version;
    this.command = command;
    this.arguments = arguments;
    Set<Path> seen = new HashSet<>();
    this.inputs =
        inputs.stream()
            .filter(
                file -> Files.isRegularFile(file) && seen.add(file.toAbsolutePath().normalize()))
            .toList();
    this.model = model;
    this.notes = notes;
  }

  public String title() {
    return title;
  }

  public String version() {
    return version;
  }

  public String command() {
    return command;
  }

  public List<String> arguments() {
    return arguments;
  }

  public List<Path> inputs() {
    return inputs;
  }

  public NoteLog notes() {
    return notes;
  }

  /** Returns the hash of each input file. */
  public synchronized Map<Path, String> hashes() {
    if (hashes == null) {
      Map<Path, String> all = new LinkedHashMap<>();
      inputs.forEach(file -> all.put(file, Fingerprint.of(file)));
      hashes = all;
    }
    return hashes;
  }

  /** Returns the hash of the modal model, if there is one. */
  public synchronized Optional<String> fingerprint() {
    if (fingerprint == null && model.isPresent()) {
      fingerprint = Fingerprint.of(model.get());
    }
    return Optional.ofNullable(fingerprint);
  }
}
