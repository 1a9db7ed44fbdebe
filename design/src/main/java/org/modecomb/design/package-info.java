/**
 * What designers do with the peaks of an analysis.
 *
 * <p>A {@link org.modecomb.design.DesignGroup} names responses that interact in one check, and
 * {@link org.modecomb.design.DesignSets} gives the sets of values for which to check them. {@link
 * org.modecomb.design.StoreyTable} checks a building's storeys, and {@link
 * org.modecomb.design.CombinationTable} adds factored gravity to the peaks.
 */
package org.modecomb.design;
