import org.jspecify.annotations.NullMarked;

/** Regulatory Guide 1.92, method B. */
@NullMarked
module org.modecomb.rules.modal.rg192b {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.rg192b.MethodB;
}
