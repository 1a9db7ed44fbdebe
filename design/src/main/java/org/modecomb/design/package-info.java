/**
 * What designers do with the peaks of an analysis.
 *
 * <p>A {@link org.modecomb.design.DesignGroup} names responses that interact in one check, and
 * {@link org.modecomb.design.DesignSets} gives the sets of values for which to check them.
 */
package org.modecomb.design;
