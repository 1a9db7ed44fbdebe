package org.modecomb.bridge.internal.opensees.solution;

/**
 * All that responses are formed from, for a mode, a static case or the preload.
 *
 * @param loads the inertia forces; NaN for the preload, whose loads are not known
 */
public record LoadCase(
    double[] displacements,
    double[] accelerations,
    double[] loads,
    double[] reactions,
    double[] elements) {}
