package org.modecomb.assessment.internal;

import java.util.List;
import java.util.Map;
import org.modecomb.spi.Mode;

/**
 * The correlation of each two modes, as a mean over the components of all records.
 *
 * @param modes the lowest modes, in the model's order
 * @param numbers their numbers in the model, from 1
 * @param measured from the modal histories: Gupta and Cordero's equations 14 and 15
 * @param deviation the standard deviation of that over the components, or NaN for one
 * @param rules for each quadratic rule, Qᵢⱼ / √(Qᵢᵢ Qⱼⱼ)
 */
public record Correlation(
    List<Mode> modes,
    int[] numbers,
    int components,
    double[][] measured,
    double[][] deviation,
    Map<String, double[][]> rules) {}
