import org.jspecify.annotations.NullMarked;

/** Exact time history, and how far each rule is from it. */
@NullMarked
@SuppressWarnings("module") // The module named in the qualified export is built later.
module org.modecomb.assessment {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.files;
  requires org.modecomb.motion;
  requires org.modecomb.simd;

  exports org.modecomb.assessment;
  exports org.modecomb.assessment.internal to
      org.modecomb.floor;
}
