import org.jspecify.annotations.NullMarked;

/** The NRC grouping method. */
@NullMarked
module org.modecomb.rules.modal.nrcgrouping {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.CombinationRule with
      org.modecomb.rules.modal.nrcgrouping.NrcGrouping;
}
