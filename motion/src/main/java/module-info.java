import org.jspecify.annotations.NullMarked;

/** Ground motion: spectra, records and oscillators. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.motion {
  requires static org.jspecify;
  requires transitive org.modecomb.spi;
  requires org.modecomb.files;
  requires org.modecomb.simd;
  requires hipparchus.core;
  requires hipparchus.fft;

  exports org.modecomb.motion.internal.oscillator to
      org.modecomb.assessment;
  exports org.modecomb.motion.internal.records to
      org.modecomb.engine,
      org.modecomb.assessment,
      org.modecomb.report,
      org.modecomb.job,
      org.modecomb.cli;
  exports org.modecomb.motion.internal.spectrum to
      org.modecomb.engine,
      org.modecomb.job,
      org.modecomb.cli;
}
