import org.jspecify.annotations.NullMarked;

/** Square root of the sum of the squares of the modal peaks. */
@NullMarked
module org.modecomb.rules.modal.srss {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.srss.Srss;
}
