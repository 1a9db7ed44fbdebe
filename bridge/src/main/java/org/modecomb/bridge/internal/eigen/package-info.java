/**
 * The built-in eigensolver and static solver. {@link ModeSolver} is the way in.
 *
 * <ul>
 *   <li>{@code NestedDissection} orders the DOFs, {@code FactorPattern} lays out the factor, and
 *       {@code SparseLdl} computes it.
 *   <li>{@code SparseModes} finds a few modes by {@code BlockLanczos}, and checks them by a Sturm
 *       count.
 *   <li>{@code DenseModes} finds all modes by {@code SymmetricEigen}.
 *   <li>{@code StripAlgebra} is the dense arithmetic under all of these.
 * </ul>
 */
package org.modecomb.bridge.internal.eigen;
