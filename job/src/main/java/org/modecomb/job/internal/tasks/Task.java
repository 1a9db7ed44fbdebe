package org.modecomb.job.internal.tasks;

import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.report.Report;

/**
 * What a command does. It is a record whose fields are the command's options, so a job binds to it.
 * To add a command, write one and list it in {@link org.modecomb.job.Command}.
 */
public interface Task {
  /** Does the work, and adds all that it found to the report. */
  void run(Invocation invocation, Report.Builder report);

  OutputOptions output();
}
