package org.modecomb.engine.internal.response;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Place;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/**
 * What an analysis reports. An <i>output</i> is a selected response, or a norm of several responses
 * such as von Mises stress. The responses come first, and the norms after them.
 */
public final class Outputs {
  private final ResponseSet responses;
  private final int @Nullable [] chosen;
  private final List<ResponseNorm> norms;

  private Outputs(ResponseSet responses, int @Nullable [] chosen, List<ResponseNorm> norms) {
    this.responses = responses;
    this.chosen = chosen;
    this.norms = norms;
  }

  /** Returns the responses with these indices. */
  public static Outputs of(ResponseSet responses, int... indices) {
    return new Outputs(responses, indices, List.of());
  }

  /** Returns all that match any pattern, or everything where there is none. */
  public static Outputs select(
      ResponseSet responses, List<ResponseNorm> norms, List<String> patterns) {
    if (responses.count() == 0) {
      throw new InputException(
          "there are no responses to combine: add some to the model or the table");
    }
    if (patterns.isEmpty()) {
      return new Outputs(responses, null, norms);
    }
    List<Glob> globs = patterns.stream().map(Glob::new).toList();
    Set<Glob> unmatched = new LinkedHashSet<>(globs);
    Predicate<String> wanted =
        name -> {
          CancelledException.check();
          List<Glob> matching = globs.stream().filter(glob -> glob.matches(name)).toList();
          matching.forEach(unmatched::remove);
          return !matching.isEmpty();
        };
    int[] chosen =
        IntStream.range(0, responses.count()).filter(i -> wanted.test(responses.name(i))).toArray();
    List<ResponseNorm> chosenNorms =
        norms.stream().filter(norm -> wanted.test(norm.name())).toList();
    if (!unmatched.isEmpty()) {
      throw new InputException(
          "--select matches nothing: "
              + responses.unknown(unmatched.iterator().next().toString()).getMessage());
    }
    return new Outputs(responses, chosen, chosenNorms);
  }

  public ResponseSet responses() {
    return responses;
  }

  public int count() {
    return linearCount() + norms.size();
  }

  /** Returns how many outputs are plain responses. They come before the norms. */
  public int linearCount() {
    return chosen == null ? responses.count() : chosen.length;
  }

  /** Returns a plain output's index in {@link #responses()}. */
  public int response(int output) {
    return chosen == null ? output : chosen[output];
  }

  ResponseNorm norm(int output) {
    return norms.get(output - linearCount());
  }

  public String name(int output) {
    return output < linearCount() ? responses.name(response(output)) : norm(output).name();
  }

  public ResponseKind kind(int output) {
    return output < linearCount() ? responses.kind(response(output)) : norm(output).kind();
  }

  public String label(int output) {
    return output < linearCount() ? responses.label(response(output)) : "";
  }

  /** Describes an output. A norm has its first response's quantity and place, but no axis. */
  public ResponseInfo info(int output) {
    if (output < linearCount()) {
      return responses.info(response(output));
    }
    ResponseNorm norm = norm(output);
    ResponseInfo first = responses.info(norm.responses()[0]);
    Place place =
        Place.of(first.place().type(), first.place().number())
            .at(first.place().position().orElse(Double.NaN));
    return ResponseInfo.of(norm.name(), norm.kind()).withQuantity(first.quantity()).at(place);
  }
}
