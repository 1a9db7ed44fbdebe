package org.modecomb.bridge.internal.eigen;

/** The inverse of a stiffness matrix, ready for any number of static solutions. Thread-safe. */
public interface Flexibility {
  /** Returns the displacements under each of some loads. Eight loads cost no more than one. */
  double[][] displacements(double[]... loads);
}
