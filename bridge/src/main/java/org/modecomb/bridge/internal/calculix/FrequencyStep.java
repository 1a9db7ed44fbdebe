package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;

/**
 * The step of a deck whose modes are used.
 *
 * @param index its place among the steps, or their count if the deck has no frequency step
 */
record FrequencyStep(Deck deck, int index) {
  /** The option that picks a step by its number. */
  static final String OPTION = "step";

  static FrequencyStep choose(Deck deck, ModelRequest request) {
    List<Integer> numbers =
        IntStream.range(0, deck.steps().size())
            .filter(i -> deck.steps().get(i).stream().anyMatch(card -> card.is("FREQUENCY")))
            .mapToObj(i -> i + 1)
            .toList();
    boolean added = numbers.isEmpty() && request.option(OPTION).isEmpty();
    return new FrequencyStep(deck, added ? deck.steps().size() : choose(numbers, request) - 1);
  }

  /** Returns the step that the user names, or else the last. */
  static int choose(List<Integer> numbers, ModelRequest request) {
    Optional<String> asked = request.option(OPTION).map(String::strip);
    if (asked.isPresent()) {
      return numbers.stream()
          .filter(number -> number.toString().equals(asked.get()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      request.file()
                          + ": step "
                          + TextFile.quote(asked.get())
                          + " is not a frequency step. Those are "
                          + numbers));
    }
    int last = numbers.get(numbers.size() - 1);
    if (numbers.size() > 1) {
      request
          .notes()
          .warn(
              request.file().getFileName()
                  + " has the frequency steps "
                  + numbers
                  + ". The last is used; choose another with --source-option step=N");
    }
    return last;
  }

  boolean exists() {
    return index < deck.steps().size();
  }

  List<Card> cards() {
    return exists() ? deck.steps().get(index) : List.of();
  }

  List<List<Card>> earlier() {
    return deck.steps().subList(0, index);
  }

  /** Returns the cards of the steps up to and including this one. */
  Stream<Card> history() {
    return Stream.concat(earlier().stream().flatMap(List::stream), cards().stream());
  }

  /** Returns whether the modes are those about the state that an earlier step left. */
  boolean preloaded() {
    return exists() && index > 0 && cards().get(0).has("PERTURBATION");
  }

  Optional<Card> frequency() {
    return cards().stream().filter(card -> card.is("FREQUENCY")).findFirst();
  }

  /** Returns the number of modes that the deck asks for. */
  Optional<Integer> count() {
    return frequency()
        .flatMap(card -> card.rows().stream().findFirst())
        .map(
            row -> {
              int count = row.whole(row.fields().get(0));
              if (count < 1 || count > ModeSet.MOST_MODES) {
                throw row.error("the number of modes must be from 1 to " + ModeSet.MOST_MODES);
              }
              return count;
            });
  }

  /** Returns the *BOUNDARY cards in force. OP=NEW counts only on the first of a step, as in ccx. */
  List<Card> boundaries() {
    List<Card> active = new ArrayList<>(deck.cards("BOUNDARY"));
    for (List<Card> step : deck.steps().subList(0, Math.min(index + 1, deck.steps().size()))) {
      List<Card> own = step.stream().filter(card -> card.is("BOUNDARY")).toList();
      if (!own.isEmpty() && own.get(0).value("OP").equals("NEW")) {
        active.clear();
      }
      active.addAll(own);
    }
    return active;
  }
}
