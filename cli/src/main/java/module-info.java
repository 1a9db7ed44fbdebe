import org.jspecify.annotations.NullMarked;

/** The modecomb command. */
@NullMarked
module org.modecomb.cli {
  requires static org.jspecify;
  requires org.modecomb.engine;
  requires org.modecomb.bridge;
  requires org.modecomb.files;
  requires org.modecomb.motion;
  requires org.modecomb.report;
  requires info.picocli;

  opens org.modecomb.cli to
      info.picocli;
  opens org.modecomb.cli.options to
      info.picocli;
}
