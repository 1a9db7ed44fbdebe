import org.jspecify.annotations.NullMarked;

/** Independent support motion: the absolute sum over groups, mode by mode. */
@NullMarked
module org.modecomb.rules.support.ism {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SupportRule with
      org.modecomb.rules.support.ism.IndependentSupportMotion;
}
