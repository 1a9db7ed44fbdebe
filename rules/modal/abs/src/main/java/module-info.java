import org.jspecify.annotations.NullMarked;

/** Absolute sum of the modal peaks. */
@NullMarked
module org.modecomb.rules.modal.abs {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.abs.AbsoluteSum;
}
