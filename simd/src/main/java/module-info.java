import org.jspecify.annotations.NullMarked;

/** Internal: the inner loops. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.simd {
  requires static org.jspecify;

  exports org.modecomb.simd to
      org.modecomb.bridge,
      org.modecomb.motion,
      org.modecomb.engine,
      org.modecomb.assessment,
      org.modecomb.floor;
}
