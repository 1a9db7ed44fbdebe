package org.modecomb.job.internal.values;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the JSON Schema of a value that users can write in several ways. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface Schema {
  /** The schema as JSON, with ' for each double quote. */
  String value();
}
