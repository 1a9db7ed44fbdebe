import org.jspecify.annotations.NullMarked;

/** Whole jobs, as the command line, job files and the plugins run them. */
@NullMarked
module org.modecomb.job {
  requires static org.jspecify;
  requires transitive org.modecomb.report;
  requires org.modecomb.bridge;
  requires org.modecomb.files;
  requires org.modecomb.motion;

  exports org.modecomb.job;

  opens org.modecomb.job.internal.options to
      com.fasterxml.jackson.databind;
  opens org.modecomb.job.internal.tasks to
      com.fasterxml.jackson.databind;
  opens org.modecomb.job.internal.values to
      com.fasterxml.jackson.databind;
}
