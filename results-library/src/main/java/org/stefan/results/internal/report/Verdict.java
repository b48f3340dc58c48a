package org.stefan.results.internal.report;

/** How the work went, as the colour and first word of a report's banner. */
public enum Verdict {
  GOOD,
  WARNING,
  FAILED
}
