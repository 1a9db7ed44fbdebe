package org.modecomb.job.internal.tasks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a command in the help. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
  String name();

  /** One sentence on what the command does. */
  String summary();

  /** A paragraph that stands before the options. */
  String description() default "";

  /** The lines that stand after the options. */
  String[] examples() default {};

  /** Whether a job file for {@code run} serves too, its other keys being passed over. */
  boolean takesRunJobs() default false;
}
