import org.jspecify.annotations.NullMarked;

/** Gupta and Cordero's rigid and damped periodic parts. */
@NullMarked
module org.modecomb.rules.modal.guptacordero {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.guptacordero.GuptaCordero;
}
