/**
 * Turns results into tables, CSV, JSON, a ParaView file and a report to sign. Start with {@link
 * org.modecomb.report.Report#builder()}.
 */
package org.modecomb.report;
