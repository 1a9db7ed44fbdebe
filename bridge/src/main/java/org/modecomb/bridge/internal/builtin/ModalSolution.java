package org.modecomb.bridge.internal.builtin;

import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.eigen.Flexibility;

/**
 * What a solver finds for K and M.
 *
 * @param omega circular frequencies, ascending
 * @param shapes a mass-normalised shape for each
 * @param statics K⁻¹ M ι along x, y and z, where the solver gives them
 * @param flexibility solves further static loads. A solver library gives none
 */
public record ModalSolution(
    double[] omega,
    double[][] shapes,
    double @Nullable [][] statics,
    @Nullable Flexibility flexibility) {}
