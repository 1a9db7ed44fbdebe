package org.modecomb.testkit;

/** What a sound support rule does. A rule that breaks a law by design declares it an exemption. */
public enum SupportLaw {
  /** ServiceLoader finds the rule, and the defaults of its parameters are allowed values. */
  REGISTERED("Give the rule a title and a citation, and list its class in the service file"),
  /**
   * A single group with one spectrum gives the peak under uniform motion, missing mass included.
   */
  UNIFORM(
      "Add the modal peaks and the missing mass of one group with their signs, as inertialPart does"),
  /**
   * Equal displacements of a single group give nothing to a response that a rigid motion leaves at
   * 0.
   */
  RIGID_BODY("Add the anchor parts of one group with their signs"),
  /** With no displacements the total is the inertial part, and with no spectra the anchor part. */
  PARTS(
      "Keep the spectra out of the anchor part and the displacements out of the inertial part, and give a lone part the weight 1"),
  /**
   * Scaling the spectra and the displacements by a positive factor, or by zero, scales the peak.
   */
  SCALING(
      "Look for a constant or a threshold in the units of the response, and for a division by a peak that can be zero"),
  /** Reversing the sign of a response does not change its peak. */
  RESPONSE_SIGN(
      "Take the absolute value or the square of each signed term before adding it to an unsigned one"),
  /** The order in which the supports are listed does not change the peak. */
  SUPPORT_ORDER("Treat all supports alike, and do not rely on the first one"),
  /** A prepared rule keeps no state, leaves its input alone and works from many threads. */
  THREAD_SAFETY("Do the set-up in prepare, and keep no field that changes afterwards");

  private final String remedy;

  SupportLaw(String remedy) {
    this.remedy = remedy;
  }

  /** Returns what the author of a rule that breaks this law should look at. */
  String remedy() {
    return remedy;
  }
}
