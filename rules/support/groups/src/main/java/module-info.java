import org.jspecify.annotations.NullMarked;

/** Supports in phase within a group, and independent between groups. */
@NullMarked
module org.modecomb.rules.support.groups {
  requires static org.jspecify;
  requires org.modecomb.spi;

  provides org.modecomb.spi.SupportRule with
      org.modecomb.rules.support.groups.SupportGroups;
}
