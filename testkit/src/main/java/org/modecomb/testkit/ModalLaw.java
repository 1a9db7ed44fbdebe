package org.modecomb.testkit;

/** What a sound modal rule does. A rule that breaks a law by design declares it an exemption. */
public enum ModalLaw {
  /** ServiceLoader finds the rule, and the defaults of its parameters are allowed values. */
  REGISTERED,
  /** A structure with one mode has that mode's peak. */
  ONE_MODE,
  /** Scaling every input by a positive factor, or by zero, scales the peak. */
  SCALING,
  /** The order in which modes are listed does not matter. */
  MODE_ORDER,
  /**
   * The peak is the same when every input changes sign. Reversing one eigenvector reverses its
   * participation too, so that reaches a rule only in this way: as a reversed response.
   */
  SIGN,
  /** One mode, split into two of the same frequency and sign, gives the same peak. */
  REPEATED_MODES_ADD,
  /** The same for parts of opposite sign, so that a solver's choice of basis does not matter. */
  REPEATED_MODES_CANCEL,
  /** Undamped modes, repeated ones included, give a finite peak or a clear refusal. */
  ZERO_DAMPING,
  /** The correlation of two modes is the same either way round. */
  SYMMETRY,
  /** A matrix that is declared never negative is positive semidefinite. */
  NEVER_NEGATIVE,
  /** A prepared rule keeps no state, leaves its input alone and works from many threads. */
  THREAD_SAFETY,
  /**
   * The functions of a {@link org.modecomb.spi.CompositeForm}, for its peak and its statistics,
   * keep no state, leave the forms' values alone, and accept a response that is zero.
   */
  COMPOSITE_FUNCTIONS
}
