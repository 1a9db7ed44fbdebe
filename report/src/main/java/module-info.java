import org.jspecify.annotations.NullMarked;

/** Results as tables, CSV, JSON and a report to sign. */
@NullMarked
module org.modecomb.report {
  requires static org.jspecify;
  requires transitive org.modecomb.assessment;
  requires transitive org.modecomb.floor;
  requires transitive org.modecomb.design;
  requires org.modecomb.files;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;

  exports org.modecomb.report;

  opens org.modecomb.report.internal.page to
      com.samskivert.jmustache;
}
