import org.jspecify.annotations.NullMarked;

/** The NRC ten-percent method. */
@NullMarked
module org.modecomb.rules.modal.nrctenpercent {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.nrctenpercent.NrcTenPercent;
}
