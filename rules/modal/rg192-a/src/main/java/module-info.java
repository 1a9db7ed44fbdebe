import org.jspecify.annotations.NullMarked;

/** Regulatory Guide 1.92, method A. */
@NullMarked
module org.modecomb.rules.modal.rg192a {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.rg192a.MethodA;
}
