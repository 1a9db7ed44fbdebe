import org.jspecify.annotations.NullMarked;

/** Complete quadratic combination. */
@NullMarked
module org.modecomb.rules.modal.cqc {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.cqc.Cqc;
}
