import org.jspecify.annotations.NullMarked;

/** The 100-40-40 rule. */
@NullMarked
module org.modecomb.rules.spatial.percentage {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.percentage.FortyPercent;
}
