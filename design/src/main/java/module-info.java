import org.jspecify.annotations.NullMarked;

/** What designers do with the peaks. */
@NullMarked
module org.modecomb.design {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.files;

  exports org.modecomb.design;
}
