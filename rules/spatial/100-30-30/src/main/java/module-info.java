import org.jspecify.annotations.NullMarked;

/** The 100-30-30 rule. */
@NullMarked
module org.modecomb.rules.spatial.thirtypercent {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.thirtypercent.ThirtyPercent;
}
