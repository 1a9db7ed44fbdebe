package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.io.File;
import org.modecomb.files.Node;

/** A program to run. A relative path in a job file starts there; a bare name is on the path. */
@Schema("{'type': 'string'}")
public record ProgramName(String command) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ProgramName read(Node value) {
    String command = value.text();
    File beside = new File(value.folder().toFile(), command);
    boolean isBeside =
        !value.folder().toString().isEmpty()
            && new File(command).getParent() != null
            && beside.isFile();
    return new ProgramName(isBeside ? beside.getAbsolutePath() : command);
  }

  @Override
  public String toString() {
    return command;
  }
}
