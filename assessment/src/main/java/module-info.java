import org.jspecify.annotations.NullMarked;

/** Exact time history, and how far each rule is from it. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.assessment {
  requires static org.jspecify;
  requires transitive org.modecomb.engine;
  requires org.modecomb.files;
  requires org.modecomb.motion;
  requires org.modecomb.simd;
  requires hipparchus.core;

  exports org.modecomb.assessment.internal to
      org.modecomb.report,
      org.modecomb.job;
}
