/**
 * Whole jobs, as the command line runs them: options in, and tables, files and a report out.
 *
 * <p>A {@link org.modecomb.job.Job} is a {@link org.modecomb.job.Command} with values for its
 * options, which may come from a job file. A front end needs nothing else. A program that wants
 * typed results calls the analysis, design and assessment packages directly, as a job does.
 */
package org.modecomb.job;
