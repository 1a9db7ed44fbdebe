package org.modecomb.bridge.internal.opensees.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;

/**
 * How the user wants a script to be run.
 *
 * @param stopsAtGravity whether to stop before the first analysis that is not gravity
 * @param stopAfter a line that the script must pass before it may be stopped
 * @param call what to call once the script has run, or an empty string
 */
public record ScriptOptions(
    boolean stopsAtGravity, Optional<ScriptLine> stopAfter, String call, List<String> arguments) {
  public static final String STATE = "state";
  public static final String STOP_AFTER = "stop-after";
  public static final String CALL = "call";

  /** This option holds one argument on each line. */
  public static final String ARGUMENTS = "script-arg";

  private static final List<String> STATES = List.of("gravity", "end");
  private static final Pattern FILE_AND_LINE = Pattern.compile("(?:(.+):)?(\\d{1,9})");

  /** Reads and checks the options. */
  public static ScriptOptions of(ModelRequest request) {
    String state = request.option(STATE).orElse("gravity");
    if (!STATES.contains(state)) {
      throw InputException.unknown(STATE, state, STATES);
    }
    if (state.equals("end") && request.option(STOP_AFTER).isPresent()) {
      throw new InputException(
          "--state end runs the whole script, so --stop-after would do nothing: give only one");
    }
    return new ScriptOptions(
        state.equals("gravity"),
        request.option(STOP_AFTER).map(text -> line(text.strip(), request)),
        request.option(CALL).orElse("").strip(),
        request.option(ARGUMENTS).map(text -> List.of(text.split("\n", -1))).orElse(List.of()));
  }

  /** Refuses the options that only a script file can follow. */
  public void requireNoneForLiveModel() {
    if (stopAfter.isPresent() || !call.isEmpty() || !arguments.isEmpty()) {
      throw new InputException(
          "--stop-after, --call and --script-arg need a script to run, but the model is the one in"
              + " memory: leave them out, or give the script's path");
    }
  }

  private static ScriptLine line(String text, ModelRequest request) {
    Matcher parts = FILE_AND_LINE.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "--stop-after is a line of the script, such as 120 or gravity.tcl:14, but is '"
              + text
              + "'");
    }
    String file = parts.group(1) != null ? parts.group(1) : "" + request.file().getFileName();
    return new ScriptLine(file, Integer.parseInt(parts.group(2)), "");
  }
}
