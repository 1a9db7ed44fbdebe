import org.jspecify.annotations.NullMarked;

/** Naval Research Laboratory sum of the directions. */
@NullMarked
module org.modecomb.rules.spatial.nrl {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.nrl.SpatialNrl;
}
