import org.jspecify.annotations.NullMarked;

/** The modecomb command. */
@NullMarked
module org.modecomb.cli {
  requires static org.jspecify;
  requires org.modecomb.engine;
  requires org.modecomb.bridge;
  requires org.modecomb.files;
  requires org.modecomb.simd;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;
  requires info.picocli;

  opens org.modecomb.cli to
      info.picocli;
  opens org.modecomb.cli.report to
      com.samskivert.jmustache;
  opens org.modecomb.cli.options to
      info.picocli;
}
