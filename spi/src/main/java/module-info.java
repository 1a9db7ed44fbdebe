import org.jspecify.annotations.NullMarked;

/** The interfaces that rules and modal sources implement. */
@NullMarked
module org.modecomb.spi {
  requires static org.jspecify;

  exports org.modecomb.spi;
}
