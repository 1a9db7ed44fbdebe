import org.jspecify.annotations.NullMarked;

/** Ordered peaks by random vibration, from a spectrum-compatible density. */
@NullMarked
module org.modecomb.rules.modal.randomvibration {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.randomvibration.RandomVibration;
}
