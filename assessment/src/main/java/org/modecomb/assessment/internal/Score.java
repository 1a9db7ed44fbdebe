package org.modecomb.assessment.internal;

import org.modecomb.spi.ResponseKind;

/**
 * How one pair of rules fared on one kind of response. NaN stands for a value that does not exist.
 *
 * @param rank within the kind, by mean absolute error, from 1
 * @param basis as {@link Series#basis()}
 * @param count the comparisons: records × angles × responses, less those left out
 * @param leftOut those whose exact value is round-off, or whose estimate is empty
 * @param meanRatio the mean of exact / estimate, over estimates that are not zero
 * @param ratioDeviation its standard deviation
 * @param bias the mean of ln(exact / estimate), over the same
 * @param scatter its standard deviation
 * @param meanAbsoluteError the mean of |estimate − exact| / exact
 * @param unconservative the share of estimates below the exact value
 */
public record Score(
    ResponseKind kind,
    int rank,
    String rule,
    String spatial,
    String basis,
    long count,
    long leftOut,
    double meanRatio,
    double ratioDeviation,
    double bias,
    double scatter,
    double meanAbsoluteError,
    double unconservative,
    EventSplit split) {

  Score ranked(int place) {
    return new Score(
        kind,
        place,
        rule,
        spatial,
        basis,
        count,
        leftOut,
        meanRatio,
        ratioDeviation,
        bias,
        scatter,
        meanAbsoluteError,
        unconservative,
        split);
  }
}
