import org.jspecify.annotations.NullMarked;

/** Pozos-Estrada's spectra for two axes and bias corrections. */
@NullMarked
module org.modecomb.rules.spatial.pozosestrada {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SpatialRule with
      org.modecomb.rules.spatial.pozosestrada.PozosEstrada;
}
