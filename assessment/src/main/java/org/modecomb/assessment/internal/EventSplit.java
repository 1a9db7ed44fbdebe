package org.modecomb.assessment.internal;

/**
 * The fit of ln(exact / estimate) = a + ηe + ηr: equations 9 and 10 of Pozos-Estrada, Hong and
 * García-Soto. All are NaN without two events, of which one has several records.
 *
 * @param intercept a, averaged over the responses
 * @param interEvent the standard deviation of ηe, which an event's records share
 * @param intraEvent that of ηr
 */
public record EventSplit(double intercept, double interEvent, double intraEvent) {
  static final EventSplit NONE = new EventSplit(Double.NaN, Double.NaN, Double.NaN);
}
