package org.modecomb.job;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import org.modecomb.files.Binder;
import org.modecomb.files.Required;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.values.Repeated;

/** One option of a {@link Command}, as a front end needs to present it. Immutable. */
public final class Option {
  private final RecordComponent field;
  private final Help help;

  Option(RecordComponent field) {
    this.field = field;
    this.help = Objects.requireNonNull(field.getAnnotation(Help.class));
  }

  /** Returns the option's key in a job, such as {@code length-unit}. */
  public String key() {
    return Binder.key(field);
  }

  /** Returns the word that stands for the value in a help text, such as FILE. */
  public String label() {
    return help.label();
  }

  /** Returns what the option does, and its default. */
  public String description() {
    return help.text();
  }

  /** Returns whether the value is true or false. */
  public boolean isFlag() {
    return field.getType() == boolean.class;
  }

  /** Returns whether the option takes a list, which a command line gives by repeating it. */
  public boolean isRepeatable() {
    return field.getType() == List.class || field.getType().isAnnotationPresent(Repeated.class);
  }

  /** Returns whether a command line gives the value by its position, with no name. */
  public boolean isOperand() {
    return help.operand();
  }

  /** Returns whether the command cannot run without this option. */
  public boolean isRequired() {
    return field.isAnnotationPresent(Required.class);
  }
}
