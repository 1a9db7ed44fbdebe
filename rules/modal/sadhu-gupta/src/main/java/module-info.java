import org.jspecify.annotations.NullMarked;

/** Sadhu and Gupta's ordered peaks. */
@NullMarked
module org.modecomb.rules.modal.sadhugupta {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.sadhugupta.SadhuGupta;
}
