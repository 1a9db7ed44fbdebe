import org.jspecify.annotations.NullMarked;

/** Exact time history, and how far each rule is from it. */
@NullMarked
module org.modecomb.assessment {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.files;
  requires org.modecomb.motion;
  requires org.modecomb.simd;

  exports org.modecomb.assessment;
}
