/**
 * What a plugin implements, and the types that all other packages share. It has no dependencies.
 *
 * <p>Each kind of plugin is a service, found by {@link java.util.ServiceLoader}:
 *
 * <ul>
 *   <li>{@link org.modecomb.spi.CombinationRule} combines modes. Most authors want its simplest
 *       form, {@link org.modecomb.spi.CorrelationRule}.
 *   <li>{@link org.modecomb.spi.SpatialRule} combines the directions of the ground motion.
 *   <li>{@link org.modecomb.spi.SupportRule} combines supports that move differently.
 *   <li>{@link org.modecomb.spi.ModalSource} reads a {@link org.modecomb.spi.ModalModel} from a
 *       solver or a file. {@link org.modecomb.spi.ArrayModel} makes one from arrays.
 *   <li>{@link org.modecomb.spi.DesignSpectrum} and {@link org.modecomb.spi.RecordFormat} give
 *       ground motion.
 * </ul>
 */
package org.modecomb.spi;
