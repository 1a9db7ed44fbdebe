/**
 * The response spectrum analysis.
 *
 * <p>{@link org.modecomb.engine.Analysis} holds the spectra and the rules, and runs on a model that
 * {@link org.modecomb.engine.Models} opens or on a table of modal peaks. {@link
 * org.modecomb.engine.Results} gives the peaks, and all that is needed to check them. Every value
 * is in the model's own units.
 */
package org.modecomb.engine;
