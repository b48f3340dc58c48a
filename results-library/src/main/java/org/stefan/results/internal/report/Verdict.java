package org.stefan.results.internal.report;

import java.util.Locale;

/** How something went, shown by a sign as well as a colour. */
public enum Verdict {
  GOOD("✓"),
  WARNING("⚠"),
  FAILED("✗");

  private final String sign;

  Verdict(String sign) {
    this.sign = sign;
  }

  /**
   * Returns the text with this verdict's sign. A table's cell that holds it takes the colour too.
   */
  public String mark(String text) {
    return sign + " " + text;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
