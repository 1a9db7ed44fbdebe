package org.modecomb.job.internal.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes an option, which is a field of a record. The command line's help, the job file's schema
 * and Python's keywords all follow from the field and this text.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Help {
  /** What stands for the value in the help, such as FILE. A flag has none. */
  String label() default "";

  /** What the option does, and its default. */
  String text();

  /** Another key for the option in a job file, such as "rules" for "rule". */
  String plural() default "";

  /** Whether the command line takes the value by its position, with no name. */
  boolean operand() default false;
}
