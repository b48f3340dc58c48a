package org.stefan.input.internal.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as tables and scenarios write them. */
final class Zones {
  /** The abbreviations that come in pairs, for winter and summer, and a few more. */
  static final String NAMES = "UTC|GMT|BST|[WCE]ES?T|MES?Z|(?:[ECMP]|AK|AE|NZ)[SD]T|[JK]ST";

  private static final Map<String, Integer> WINTER_HOURS =
      Map.ofEntries(
          Map.entry("BST", 1),
          Map.entry("CET", 1),
          Map.entry("MEZ", 1),
          Map.entry("EET", 2),
          Map.entry("JST", 9),
          Map.entry("KST", 9),
          Map.entry("AEST", 10),
          Map.entry("NZST", 12),
          Map.entry("EST", -5),
          Map.entry("CST", -6),
          Map.entry("MST", -7),
          Map.entry("PST", -8),
          Map.entry("AKST", -9));
  private static final Pattern OFFSET = Pattern.compile("([+-])(\\d\\d??):?(\\d\\d)?(?!\\d)");

  private Zones() {}

  /** Reads what follows a time, such as Z, +01:00 or CEST. */
  static ZoneOffset offset(String zone) {
    Matcher offset = OFFSET.matcher(zone);
    if (offset.find()) {
      int sign = offset.group(1).equals("-") ? -1 : 1;
      int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
      return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes);
    }
    String winter = zone.replaceFirst("DT$", "ST").replaceFirst("^([WCEM]E)S([TZ])$", "$1$2");
    return ZoneOffset.ofHours(WINTER_HOURS.getOrDefault(winter, 0) + (winter.equals(zone) ? 0 : 1));
  }

  /** Reads the key {@code zone}; if it is empty, the clocks never change. */
  static ZoneId named(String name) {
    try {
      return name.isEmpty() ? ZoneOffset.UTC : ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "zone " + name + " is not a time zone such as Europe/Berlin, UTC or +01:00", e);
    }
  }
}
