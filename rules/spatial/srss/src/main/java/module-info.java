import org.jspecify.annotations.NullMarked;

/** Square root of the sum of the squares of the directions. */
@NullMarked
module org.modecomb.rules.spatial.srss {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.srss.SpatialSrss;
}
