import org.jspecify.annotations.NullMarked;

/** Modal sources. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.bridge {
  requires static org.jspecify;
  requires transitive org.modecomb.spi;
  requires org.modecomb.files;
  requires org.modecomb.simd;
  requires com.sun.jna;
  requires ejml.core;
  requires ejml.ddense;

  exports org.modecomb.bridge;

  opens org.modecomb.bridge.internal.builtin to
      com.fasterxml.jackson.databind;

  provides org.modecomb.spi.ModalSource with
      org.modecomb.bridge.internal.library.LibrarySource,
      org.modecomb.bridge.internal.opensees.OpenSeesSource,
      org.modecomb.bridge.internal.calculix.CalculixSource,
      org.modecomb.bridge.internal.builtin.BuiltInSource,
      org.modecomb.bridge.internal.archive.ArchiveSource;
}
