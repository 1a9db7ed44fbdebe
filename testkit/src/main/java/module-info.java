import org.jspecify.annotations.NullMarked;

/** JUnit tests that a rule inherits. */
@NullMarked
module org.modecomb.testkit {
  requires static org.jspecify;
  requires transitive org.junit.jupiter.api;
  requires transitive org.modecomb.spi;

  exports org.modecomb.testkit;

  uses org.modecomb.spi.CombinationRule;
  uses org.modecomb.spi.SpatialRule;
  uses org.modecomb.spi.SupportRule;
}
