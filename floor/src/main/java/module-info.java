import org.jspecify.annotations.NullMarked;

/** Floor response spectra, from records or straight from a design spectrum. */
@NullMarked
module org.modecomb.floor {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.assessment;
  requires org.modecomb.files;
  requires org.modecomb.simd;

  exports org.modecomb.floor;
}
