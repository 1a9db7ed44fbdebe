/**
 * Ground motion: design spectra, tables of spectra, and records with their measures and spectra.
 *
 * <p>Start from {@link org.modecomb.motion.MotionReader} for anything that has a name or a file,
 * and from {@link org.modecomb.motion.Accelerogram#of} for samples in memory. Every class here is
 * immutable and thread-safe. Accelerations are in g, and times in seconds.
 */
package org.modecomb.motion;
