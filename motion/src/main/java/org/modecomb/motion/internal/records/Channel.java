package org.modecomb.motion.internal.records;

import java.util.Optional;
import org.modecomb.files.AccelerationUnit;

/**
 * One acceleration history as its file gives it.
 *
 * @param label what the file calls it, or empty
 * @param dt in seconds, or NaN where the file does not say
 */
record Channel(String label, double[] values, double dt, Optional<AccelerationUnit> unit) {}
