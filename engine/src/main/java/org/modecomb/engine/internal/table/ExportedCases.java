package org.modecomb.engine.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.files.Column;

/**
 * The load case of each row of a program's export, and which cases are to be combined.
 *
 * <p>Newer exports give the case, the kind of step and the mode in columns of their own. ETABS up
 * to version 17 writes them in one cell: "Modal 2" is mode 2 of the case Modal, and "RSX Max" the
 * combined result of RSX. "EQX 2" looks the same but is a static step, so a number counts as a mode
 * only after a name that is known to be modal.
 */
final class ExportedCases {
  private static final Pattern NUMBERED = Pattern.compile("(.*?[^\\d _#-])[ _#-]{0,2}(\\d{1,9})");
  private static final Pattern EXTREME = Pattern.compile("(?i)(.+) (max|min)");
  private static final Pattern MODAL_NAME = Pattern.compile("(modal|eigen|ritz).*|mode\\d*");

  private final Roles roles;
  private final Set<String> chosen;
  private final Set<String> declaredModal;

  /**
   * @param chosen the cases that the user picked, or none
   * @param declaredModal the modal cases that the table of periods names
   */
  ExportedCases(Roles roles, Collection<String> chosen, Collection<String> declaredModal) {
    this.roles = roles;
    this.chosen = lowerCase(chosen);
    this.declaredModal = lowerCase(declaredModal);
  }

  private static Set<String> lowerCase(Collection<String> names) {
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
  }

  Roles roles() {
    return roles;
  }

  /** Returns the name of the row's case, which is empty in a table that has no cases. */
  String name(int row) {
    String cell = roles.text(row, roles.loadCase());
    Matcher extreme = EXTREME.matcher(cell);
    return numbered(row)
        .map(parts -> parts.group(1))
        .orElseGet(
            () ->
                roles.stepType() == null && isCombined(row) && extreme.matches()
                    ? extreme.group(1)
                    : cell);
  }

  /** Returns the mode's number where it follows the case's name. */
  Optional<Integer> modeInName(int row) {
    return numbered(row).map(parts -> Integer.parseInt(parts.group(2)));
  }

  private Optional<Matcher> numbered(int row) {
    if (roles.mode() != null) {
      return Optional.empty();
    }
    return Optional.of(NUMBERED.matcher(roles.text(row, roles.loadCase())))
        .filter(Matcher::matches)
        .filter(parts -> isModalName(parts.group(1)) || isChosen(parts.group(1)));
  }

  private boolean isModalName(String name) {
    return MODAL_NAME.matcher(Column.keyOf(name)).matches() || isDeclaredModal(name);
  }

  private boolean isDeclaredModal(String name) {
    return declaredModal.contains(name.toLowerCase(Locale.ROOT));
  }

  private boolean isChosen(String name) {
    return chosen.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns whether the row belongs to a modal case, whose values are mode shapes. */
  boolean isOfModalCase(int row) {
    return Column.keyOf(roles.text(row, roles.caseType())).startsWith("linmod")
        || (isModalName(name(row)) && !name(row).equalsIgnoreCase("mode"))
        || modeInName(row).isPresent();
  }

  /** Returns whether the row holds a result that the program itself combined over the modes. */
  boolean isCombined(int row) {
    return roles.stepType() == null
        ? roles.mode() == null
            && roles.timings().isEmpty()
            && roles.direction() == null
            && EXTREME.matcher(roles.text(row, roles.loadCase())).matches()
        : roles.text(row, roles.stepType()).matches("(?i)max|min");
  }

  /** Returns the names of all the table's cases. */
  List<String> names() {
    return IntStream.range(0, roles.table().rowCount())
        .mapToObj(this::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Returns those of the usable cases that the user picked. If the user picked none of them, it
   * returns those that the table of periods names, or else all.
   */
  List<String> pick(List<String> usable) {
    return Stream.<Predicate<String>>of(this::isChosen, this::isDeclaredModal)
        .map(test -> usable.stream().filter(test).toList())
        .filter(picked -> !picked.isEmpty())
        .findFirst()
        .orElse(usable);
  }
}
