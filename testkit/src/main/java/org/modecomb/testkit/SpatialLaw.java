package org.modecomb.testkit;

/** What a sound spatial rule does. A rule that breaks a law by design declares it an exemption. */
public enum SpatialLaw {
  /** ServiceLoader finds the rule, and the defaults of its parameters are allowed values. */
  REGISTERED,
  /** A response to one horizontal direction alone has that direction's peak. */
  ONE_DIRECTION,
  /** Scaling the response by a positive factor, or by zero, scales the peak. */
  SCALING,
  /** Exchanging the two horizontal axes does not change the peak. */
  AXIS_ORDER,
  /** Reversing an axis does not change the peak. */
  AXIS_SIGN,
  /** Turning the horizontal axes does not change the peak. Percentage rules break this. */
  ROTATION,
  /** A prepared rule keeps no state, leaves its input alone and works from many threads. */
  THREAD_SAFETY
}
