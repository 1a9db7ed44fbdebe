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

  exports org.modecomb.engine;
  exports org.modecomb.engine.internal.assess to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.records to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.analysis to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.design to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.response to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.spec to
      org.modecomb.cli;
  exports org.modecomb.engine.internal.spectrum to
      org.modecomb.cli;

  uses org.modecomb.spi.CombinationRule;
  uses org.modecomb.spi.SpatialRule;
  uses org.modecomb.spi.ModalSource;
}
