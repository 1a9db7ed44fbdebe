package org.modecomb.testkit;

/** What a sound modal rule does. A rule that breaks a law by design declares it an exemption. */
public enum ModalLaw {
  /** ServiceLoader finds the rule, and the defaults of its parameters are allowed values. */
  REGISTERED("Give the rule a title and a citation, and list its class in the service file"),
  /** A structure with one mode has that mode's peak. */
  ONE_MODE(
      "A mode's correlation with itself must be 1: check the diagonal, and any factor on the whole sum"),
  /** Scaling every input by a positive factor, or by zero, scales the peak. */
  SCALING(
      "Look for a constant or a threshold in the units of the response, and for a division by a peak that can be zero"),
  /** The order in which modes are listed does not matter. */
  MODE_ORDER(
      "Do not assume that frequencies ascend: sort the modes in prepare, and treat equal frequencies alike"),
  /**
   * The peak is the same when every input changes sign. Reversing one eigenvector reverses its
   * participation too, so that reaches a rule only in this way: as a reversed response.
   */
  SIGN("Use products of two peaks, or absolute values, and never one signed peak alone"),
  /** One mode, split into two of the same frequency and sign, gives the same peak. */
  REPEATED_MODES_ADD(
      "Two modes of one frequency and damping must have a correlation of 1: check for 0/0 there"),
  /** The same for parts of opposite sign, so that a solver's choice of basis does not matter. */
  REPEATED_MODES_CANCEL(
      "Keep the signs of the peaks in the cross terms, with a correlation of 1 for equal modes"),
  /** Undamped modes, repeated ones included, give a finite peak or a clear refusal. */
  ZERO_DAMPING(
      "Give the limit of any formula that is 0/0 without damping, or throw InputException"),
  /** The correlation of two modes is the same either way round. */
  SYMMETRY(
      "Check that each damping ratio goes with its own frequency, or hand over the matrix with QuadraticForm.of, which takes its symmetric part"),
  /** A matrix that is declared never negative is positive semidefinite. */
  NEVER_NEGATIVE("Leave out neverNegative(), so that the engine checks each square"),
  /** A prepared rule keeps no state, leaves its input alone and works from many threads. */
  THREAD_SAFETY(
      "Do the set-up in prepare, keep no field that changes afterwards, and copy an array before you change it"),
  /**
   * The functions of a {@link org.modecomb.spi.CompositeForm}, for its peak and its statistics,
   * keep no state, leave the forms' values alone, and accept a response that is zero.
   */
  COMPOSITE_FUNCTIONS(
      "Keep no state in the functions, leave their array alone, and return 0 where every form's value is 0");

  private final String remedy;

  ModalLaw(String remedy) {
    this.remedy = remedy;
  }

  /** Returns what the author of a rule that breaks this law should look at. */
  String remedy() {
    return remedy;
  }
}
