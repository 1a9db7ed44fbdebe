import org.jspecify.annotations.NullMarked;

/** Spectra and the analysis. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.engine {
  requires static org.jspecify;
  requires transitive org.modecomb.spi;
  requires org.modecomb.files;
  requires org.modecomb.simd;
  requires hipparchus.core;
  requires hipparchus.fft;

  uses org.modecomb.spi.CombinationRule;
  uses org.modecomb.spi.SpatialRule;
  uses org.modecomb.spi.ModalSource;
}
