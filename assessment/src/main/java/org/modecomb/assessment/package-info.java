/**
 * Measures how far combination rules are from exact time history, on a user's own structure.
 *
 * <p>An {@link org.modecomb.assessment.Assessor} runs records on a model. Its {@link
 * org.modecomb.assessment.Assessment} holds each estimate beside the exact peak, and ranks the
 * rules.
 */
package org.modecomb.assessment;
