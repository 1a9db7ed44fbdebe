/**
 * Tests for the authors of rules.
 *
 * <p>A test class that extends {@link org.modecomb.testkit.ModalRuleConformance} or {@link
 * org.modecomb.testkit.SpatialRuleConformance} inherits a test of each law that a sound rule obeys.
 * {@link org.modecomb.testkit.ModalTrial} and {@link org.modecomb.testkit.SpatialTrial} run a rule
 * with no engine, to check it against the figures of its paper.
 */
package org.modecomb.testkit;
