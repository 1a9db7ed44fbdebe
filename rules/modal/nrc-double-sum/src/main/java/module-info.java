import org.jspecify.annotations.NullMarked;

/** The NRC double sum of absolute products. */
@NullMarked
module org.modecomb.rules.modal.nrcdoublesum {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.nrcdoublesum.NrcDoubleSum;
}
