package org.modecomb.bridge.internal.builtin;

import org.jspecify.annotations.Nullable;

/**
 * What a solver finds for K and M.
 *
 * @param omega circular frequencies, ascending
 * @param shapes a mass-normalised shape for each
 * @param statics K⁻¹ M ι along x, y and z, where the solver gives them
 */
public record ModalSolution(double[] omega, double[][] shapes, double @Nullable [][] statics) {}
