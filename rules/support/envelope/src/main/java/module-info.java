import org.jspecify.annotations.NullMarked;

/** Uniform motion under the envelope of the spectra of all supports. */
@NullMarked
module org.modecomb.rules.support.envelope {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SupportRule with
      org.modecomb.rules.support.envelope.UniformEnvelope;
}
