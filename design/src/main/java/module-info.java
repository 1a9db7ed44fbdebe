import org.jspecify.annotations.NullMarked;

/** What designers do with the peaks. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.design {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.files;

  exports org.modecomb.design;
  exports org.modecomb.design.internal to
      org.modecomb.report,
      org.modecomb.job;
}
