import org.jspecify.annotations.NullMarked;

/** Kumari and Gupta's peak floor accelerations. */
@NullMarked
module org.modecomb.rules.modal.kumarigupta {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.kumarigupta.KumariGupta;
}
