import org.jspecify.annotations.NullMarked;

/** Internal: reading and writing files. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.files {
  requires static org.jspecify;
  requires org.modecomb.spi;
  requires transitive com.fasterxml.jackson.annotation;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires de.siegmar.fastcsv;
  requires static org.snakeyaml.engine.v2;
  requires static org.dhatim.fastexcel.reader;

  exports org.modecomb.files to
      org.modecomb.motion,
      org.modecomb.engine,
      org.modecomb.design,
      org.modecomb.assessment,
      org.modecomb.floor,
      org.modecomb.report,
      org.modecomb.job,
      org.modecomb.bridge;
}
