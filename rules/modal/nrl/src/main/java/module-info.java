import org.jspecify.annotations.NullMarked;

/** Naval Research Laboratory sum of the modal peaks. */
@NullMarked
module org.modecomb.rules.modal.nrl {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.nrl.Nrl;
}
