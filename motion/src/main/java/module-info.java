import org.jspecify.annotations.NullMarked;

/** Ground motion: spectra, records and oscillators. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.motion {
  requires static org.jspecify;
  requires transitive org.modecomb.spi;
  requires org.modecomb.files;
  requires org.modecomb.simd;

  exports org.modecomb.motion;
  exports org.modecomb.motion.internal.oscillator to
      org.modecomb.assessment,
      org.modecomb.floor;
  exports org.modecomb.motion.internal.records to
      org.modecomb.engine;
  exports org.modecomb.motion.internal.spectrum to
      org.modecomb.floor,
      org.modecomb.engine;

  uses org.modecomb.spi.DesignSpectrum;
  uses org.modecomb.spi.RecordFormat;

  provides org.modecomb.spi.DesignSpectrum with
      org.modecomb.motion.internal.spectrum.Flat,
      org.modecomb.motion.internal.spectrum.Asce7,
      org.modecomb.motion.internal.spectrum.Eurocode8,
      org.modecomb.motion.internal.spectrum.Is1893,
      org.modecomb.motion.internal.spectrum.RegulatoryGuide160,
      org.modecomb.motion.internal.spectrum.HongGoda;
  provides org.modecomb.spi.RecordFormat with
      org.modecomb.motion.internal.records.PeerFormat,
      org.modecomb.motion.internal.records.CsmipFormat,
      org.modecomb.motion.internal.records.CosmosFormat,
      org.modecomb.motion.internal.records.SmcFormat,
      org.modecomb.motion.internal.records.EsmFormat,
      org.modecomb.motion.internal.records.KnetFormat,
      org.modecomb.motion.internal.records.GeoNetFormat,
      org.modecomb.motion.internal.records.AsaFormat,
      org.modecomb.motion.internal.records.CwbFormat;
}
