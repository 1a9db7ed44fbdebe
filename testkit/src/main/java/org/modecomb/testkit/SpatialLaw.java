package org.modecomb.testkit;

/** What a sound spatial rule does. A rule that breaks a law by design declares it an exemption. */
public enum SpatialLaw {
  /** ServiceLoader finds the rule, and the defaults of its parameters are allowed values. */
  REGISTERED("Give the rule a title and a citation, and list its class in the service file"),
  /** A response to one horizontal direction alone has that direction's peak. */
  ONE_DIRECTION("A lone direction must have the weight 1: check for a factor on the whole sum"),
  /** Scaling the response by a positive factor, or by zero, scales the peak. */
  SCALING(
      "Look for a constant or a threshold in the units of the response, and for a division by a peak that can be zero"),
  /** Exchanging the two horizontal axes does not change the peak. */
  AXIS_ORDER("Treat both horizontal directions alike, as by sorting their peaks"),
  /** Reversing an axis does not change the peak. */
  AXIS_SIGN("Check the sign of each cross term between two directions"),
  /** Turning the horizontal axes does not change the peak. Percentage rules break this. */
  ROTATION("Add the squares of the directions, or find the critical angle from the cross terms"),
  /** A prepared rule keeps no state, leaves its input alone and works from many threads. */
  THREAD_SAFETY(
      "Do the set-up in prepare, keep no field that changes afterwards, and copy an array before you change it");

  private final String remedy;

  SpatialLaw(String remedy) {
    this.remedy = remedy;
  }

  /** Returns what the author of a rule that breaks this law should look at. */
  String remedy() {
    return remedy;
  }
}
