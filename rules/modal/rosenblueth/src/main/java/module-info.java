import org.jspecify.annotations.NullMarked;

/** Rosenblueth and Elorduy's double sum. */
@NullMarked
module org.modecomb.rules.modal.rosenblueth {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.rosenblueth.Rosenblueth;
}
