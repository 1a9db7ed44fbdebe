import org.jspecify.annotations.NullMarked;

/** Absolute sum of the directions. */
@NullMarked
module org.modecomb.rules.spatial.abs {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.abs.SpatialAbsoluteSum;
}
