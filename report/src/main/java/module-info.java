import org.jspecify.annotations.NullMarked;

/** Results as tables, CSV, JSON and a report to sign. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.modecomb.report {
  requires static org.jspecify;
  requires transitive org.modecomb.assessment;
  requires transitive org.modecomb.floor;
  requires transitive org.modecomb.design;
  requires org.modecomb.files;
  requires org.modecomb.motion;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;

  exports org.modecomb.report.internal.output to
      org.modecomb.job;
  exports org.modecomb.report.internal.sheets to
      org.modecomb.job;

  opens org.modecomb.report.internal.html to
      com.samskivert.jmustache;
}
