package org.modecomb.bridge.internal.eigen;

/**
 * A structure's lowest modes, with none skipped.
 *
 * @param omega the circular frequencies, in ascending order
 * @param shapes a mass-normalised shape for each
 */
public record NaturalModes(double[] omega, double[][] shapes) {}
