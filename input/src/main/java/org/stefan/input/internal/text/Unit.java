package org.stefan.input.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit that a user may write: a value v in it is (v - zero) times / per in the base unit. */
public record Unit(String base, double zero, double times, double per) {
  /** The base of a heater's power, which is known so that it is never taken for a flux. */
  public static final String POWER = "W";

  private static final Map<String, Unit> KNOWN = new HashMap<>();

  static {
    add("s", 1, 1, "s sec secs second seconds sek");
    add("s", 1, 1e3, "ms msec millisecond milliseconds");
    add("s", 1, 1e6, "us microseconds");
    add("s", 1, 1e9, "ns nanoseconds");
    add("s", 60, 1, "min mins minute minutes");
    add("s", 3600, 1, "h hr hrs hour hours");
    add("s", 86400, 1, "d day days");
    add("m", 1, 1, "m metre metres meter meters");
    add("m", 1, 1e2, "cm centimetres centimeters");
    add("m", 1, 1e3, "mm millimetres millimeters");
    add("m", 1, 1e6, "um micron microns");
    add("m", 254, 1e4, "in inch inches");
    add("m", 3048, 1e4, "ft feet");
    Map.of("", 1e3, "k", 1e6, "mega", 1e9, "milli", 1.0)
        .forEach(
            (prefix, milliwatts) -> {
              add(POWER, milliwatts, 1e3, prefix + "w");
              add("W/m²", milliwatts, 1e3, prefix + "wm2");
              add("W/m²", milliwatts * 10, 1, prefix + "wcm2");
              add("W/m²", milliwatts * 1e3, 1, prefix + "wmm2");
            });
    // The degree sign of the DOS and Mac code pages reads as ø and ¡.
    add("°C", 1, 1, "c oc øc ¡c celsius");
    for (String name : new String[] {"k", "kelvin"}) {
      KNOWN.put(name, new Unit("°C", 273.15, 1, 1));
    }
    for (String name : new String[] {"f", "of", "øf", "¡f", "fahrenheit"}) {
      KNOWN.put(name, new Unit("°C", 32, 5, 9));
    }
  }

  private static void add(String base, double times, double per, String names) {
    for (String name : names.split(" ", -1)) {
      KNOWN.put(name, new Unit(base, 0, times, per));
    }
  }

  /** Finds a unit however it is spelled: kW/m², kW m^-2, KW_per_m2. */
  public static Optional<Unit> named(String written) {
    return Optional.ofNullable(
        KNOWN.get(
            Numeral.ascii(written)
                .strip()
                .replaceFirst("^MW", "megaw")
                .replaceFirst("^mW", "milliw")
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replaceAll("per|degrees?|deg|[-\\s_/^*·.°()\\[\\]]", "")));
  }

  /** Returns whether values in this unit are already in the base unit. */
  public boolean isBase() {
    return zero == 0 && times == per;
  }

  /** Converts in decimal, so that 12.3 cm is the very number that 0.123 m is. */
  public double toBase(double value) {
    if (isBase() || !Double.isFinite(value)) {
      return value;
    }
    return BigDecimal.valueOf(value)
        .subtract(BigDecimal.valueOf(zero))
        .multiply(BigDecimal.valueOf(times))
        .divide(BigDecimal.valueOf(per), MathContext.DECIMAL128)
        .doubleValue();
  }
}
