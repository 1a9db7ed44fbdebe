import org.jspecify.annotations.NullMarked;

/** Three components at a given or the critical angle. */
@NullMarked
@SuppressWarnings("module") // The digit belongs to the rule's name.
module org.modecomb.rules.spatial.cqc3 {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.cqc3.Cqc3;
}
