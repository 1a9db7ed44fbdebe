package org.modecomb.spi;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A rule's description of itself. */
public final class RuleInfo {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]*");

  private final String id;
  private final String title;
  private final String citation;
  private final List<Parameter> parameters;

  private RuleInfo(String id, String title, String citation, List<Parameter> parameters) {
    this.id = checkedName(id);
    this.title = Objects.requireNonNull(title);
    this.citation = Objects.requireNonNull(citation);
    this.parameters = parameters;
    if (parameters.stream().map(Parameter::name).distinct().count() < parameters.size()) {
      throw new IllegalArgumentException(id + " has two parameters of one name");
    }
  }

  /**
   * Describes a rule.
   *
   * @param id what users type: lower-case letters, digits, dots, underscores and hyphens
   * @throws IllegalArgumentException if the id is malformed or two parameters share a name
   */
  public static RuleInfo of(String id, String title, String citation, Parameter... parameters) {
    return new RuleInfo(id, title, citation, List.of(parameters));
  }

  /** Returns the name that users type, such as {@code cqc}. */
  public String id() {
    return id;
  }

  /** Returns a few words on what the rule is. */
  public String title() {
    return title;
  }

  /** Returns where the rule was published, for the report. */
  public String citation() {
    return citation;
  }

  /** Returns the parameters, in the order in which help lists them. */
  public List<Parameter> parameters() {
    return parameters;
  }

  static String checkedName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' must match " + NAME.pattern());
    }
    return name;
  }
}
