package org.stefan.results.internal.report;

import java.util.List;
import java.util.Map;

/** The multiples of SI units in which axes and sentences give a quantity. */
final class Units {
  /** A unit of size {@code factor}, for quantities of at least {@code from}. Both are in SI. */
  record Multiple(String name, double factor, double from) {}

  /** From the largest multiple down. */
  private static final Map<String, List<Multiple>> MULTIPLES =
      Map.of(
          "m", lengths(""),
          "m/s", lengths("/s"),
          "s",
              List.of(
                  new Multiple("days", 86_400, 4 * 86_400),
                  new Multiple("h", 3600, 7200),
                  new Multiple("min", 60, 600),
                  new Multiple("s", 1, 0.01),
                  new Multiple("ms", 1e-3, 1e-5),
                  new Multiple("s", 1, 0)),
          "W/m²", thousands("W/m²"),
          "J/m²", thousands("J/m²"));

  private Units() {}

  private static List<Multiple> lengths(String per) {
    return List.of(
        new Multiple("m" + per, 1, 0.095),
        new Multiple("mm" + per, 1e-3, 1e-4),
        new Multiple("µm" + per, 1e-6, 1e-7),
        new Multiple("nm" + per, 1e-9, 1e-10),
        new Multiple("m" + per, 1, 0));
  }

  private static List<Multiple> thousands(String unit) {
    return List.of(
        new Multiple("M" + unit, 1e6, 2e6),
        new Multiple("k" + unit, 1e3, 2e3),
        new Multiple(unit, 1, 0));
  }

  static List<Multiple> of(String unit) {
    return MULTIPLES.getOrDefault(unit, List.of(new Multiple(unit, 1, 0)));
  }
}
