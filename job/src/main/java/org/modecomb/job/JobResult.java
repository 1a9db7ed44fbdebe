package org.modecomb.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.engine.Results;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.report.Report;
import org.modecomb.spi.ModalModel;

/**
 * What a {@link Job} found. Its rows are read from the model, which stays open until this is
 * closed.
 */
public final class JobResult implements AutoCloseable {
  private final Report report;
  private final List<Path> written;
  private final OutputOptions output;
  private final Invocation invocation;

  JobResult(Report report, List<Path> written, OutputOptions output, Invocation invocation) {
    this.report = report;
    this.written = written;
    this.output = output;
    this.invocation = invocation;
  }

  /**
   * Returns what every reader needs to know, such as the units, each under its label and in order.
   */
  public Map<String, String> facts() {
    return report.facts();
  }

  /** Returns all the results, to read or to write in any form. */
  public Report report() {
    return report;
  }

  /** Returns the model that the job read, if its command takes one. */
  public Optional<ModalModel> model() {
    return invocation.model();
  }

  /** Returns the typed results of a response spectrum analysis, if the job was one. */
  public Optional<Results> analysis() {
    return invocation.results();
  }

  /** Returns the files that were written to the folder {@code out}. */
  public List<Path> written() {
    return written;
  }

  /** Returns whether {@link #print} gives a summary for people, and not CSV or JSON. */
  public boolean printsSummary() {
    return output.format() == OutputOptions.Format.TABLE;
  }

  /**
   * Prints the results as the options {@code format} and {@code show} ask, in UTF-8.
   *
   * @throws IOException if the stream fails
   */
  public void print(OutputStream out) throws IOException {
    output.print(report, out);
  }

  /** Closes the model, unless the program that ran the job gave it already open. */
  @Override
  public void close() {
    invocation.close();
  }
}
