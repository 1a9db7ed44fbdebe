/**
 * Floor response spectra: what light equipment feels where it stands on a structure.
 *
 * <p>A {@link org.modecomb.floor.FloorAnalysis} gives them exactly from records, or directly from a
 * design spectrum and a duration.
 */
package org.modecomb.floor;
