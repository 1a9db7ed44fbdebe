import org.jspecify.annotations.NullMarked;

/** Three components at the worst orientation in space. */
@NullMarked
@SuppressWarnings("module") // The digit belongs to the rule's name.
module org.modecomb.rules.spatial.gcqc3 {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.gcqc3.Gcqc3;
}
