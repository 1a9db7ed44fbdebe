import org.jspecify.annotations.NullMarked;

/** The response spectrum analysis. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.engine {
  requires static org.jspecify;
  requires transitive org.modecomb.spi;
  requires org.modecomb.files;
  requires transitive org.modecomb.motion;
  requires org.modecomb.simd;

  exports org.modecomb.engine;
  exports org.modecomb.engine.internal.analysis to
      org.modecomb.design,
      org.modecomb.assessment,
      org.modecomb.floor;
  exports org.modecomb.engine.internal.response to
      org.modecomb.design,
      org.modecomb.assessment,
      org.modecomb.floor;

  uses org.modecomb.spi.CombinationRule;
  uses org.modecomb.spi.SpatialRule;
  uses org.modecomb.spi.SupportRule;
  uses org.modecomb.spi.ModalSource;
  uses org.modecomb.spi.DesignSpectrum;
  uses org.modecomb.spi.RecordFormat;
}
