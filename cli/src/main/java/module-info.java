import org.jspecify.annotations.NullMarked;

/** The modecomb command, a client of the public API like any other. */
@NullMarked
module org.modecomb.cli {
  requires static org.jspecify;
  requires org.modecomb.job;
  requires com.sun.jna;
  requires info.picocli;
}
