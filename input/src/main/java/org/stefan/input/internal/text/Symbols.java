package org.stefan.input.internal.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of simple units. Letter case is free, except where it tells milli from mega. */
final class Symbols {
  private static final Measure CELSIUS = Measure.of(0, 0, 0, 1);
  private static final Measure FAHRENHEIT = CELSIUS.scaled("5/9");

  private static final Set<String> EXACT_CASE_ONLY = Set.of("mw", "mwh", "mj", "mhz", "mk", "mpa");
  private static final Map<String, Measure> EXACT = new HashMap<>();
  private static final Map<String, Measure> FOLDED = new HashMap<>();

  /** Where each scale of temperature has the melting point of ice. */
  private static final Map<String, Double> ICE_POINTS = new HashMap<>();

  static {
    Measure second = Measure.of(0, 0, 1, 0);
    add(second, "s sec secs second seconds sek sekunden secondes segundos с сек 秒 초");
    add(second.scaled("1e-3"), "ms msec msecs millis millisec millisecond milliseconds мс 毫秒");
    add(second.scaled("1e-6"), "us usec micros microsecond microseconds");
    add(second.scaled("1e-9"), "ns nanos nanosecond nanoseconds");
    add(second.scaled("60"), "min mins minute minutes minuten minutos minuti мин 分 分钟 分鐘 분");
    add(second.scaled("3600"), "h hr hrs hour hours std stunde stunden heure heures horas ч 小时 小時");
    add(second.scaled("86400"), "d day days tage jours dias días сут 天");
    add(second.scaled("604800"), "wk week weeks");
    add(second.scaled("31557600"), "yr yrs year years");
    Measure metre = Measure.of(1, 0, 0, 0);
    add(metre, "m metre metres meter meters м");
    add(metre.scaled("1e3"), "km");
    add(metre.scaled("0.1"), "dm");
    add(metre.scaled("1e-2"), "cm centimetre centimetres centimeter centimeters см");
    add(metre.scaled("1e-3"), "mm millimetre millimetres millimeter millimeters мм");
    add(metre.scaled("1e-6"), "um micron microns micrometres micrometers");
    add(metre.scaled("1e-9"), "nm");
    add(metre.scaled("0.0254"), "in inch inches");
    add(metre.scaled("0.3048"), "ft foot feet");
    add(Measure.of(3, 0, 0, 0).scaled("1e-3"), "L litre liter");
    add(Measure.of(3, 0, 0, 0).scaled("1e-6"), "mL cc");
    Measure kilogram = Measure.of(0, 1, 0, 0);
    add(kilogram, "kg");
    add(kilogram.scaled("1e-3"), "g gram grams");
    add(kilogram.scaled("1e-6"), "mg");
    add(kilogram.scaled("0.45359237"), "lb lbm lbs");
    Measure joule = Measure.of(2, 1, -2, 0);
    prefixed(joule, "J");
    add(joule, "joule joules");
    prefixed(joule.scaled("3600"), "Wh");
    add(joule.scaled("4.184"), "cal");
    add(joule.scaled("4184"), "kcal");
    add(joule.scaled("1055.05585262"), "Btu");
    Measure watt = Measure.of(2, 1, -3, 0);
    prefixed(watt, "W");
    add(watt, "watt watts Вт");
    add(watt.scaled("1e3"), "kilowatt kilowatts кВт");
    prefixed(Measure.of(0, 0, -1, 0), "Hz");
    add(Measure.of(0, 0, -1, 0).scaled("1/60"), "rpm");
    prefixed(Measure.of(-1, 1, -2, 0), "Pa");
    add(Measure.ONE, "rad");
    temperature(CELSIUS.scaled("1e-3"), 273150, "mK");
    temperature(CELSIUS.scaled("1e-3"), 0, "m°C");
    // The last C is Cyrillic.
    temperature(CELSIUS, 0, "C °C oC celsius °celsius centigrade °С");
    temperature(CELSIUS, Unit.ICE_POINT, "K °K kelvin kelvins °kelvin");
    temperature(FAHRENHEIT, 32, "F °F oF fahrenheit °fahrenheit");
    temperature(FAHRENHEIT, 491.67, "°R rankine");
  }

  private Symbols() {}

  private static void prefixed(Measure measure, String symbol) {
    Map.of("", "1", "k", "1e3", "M", "1e6", "m", "1e-3", "u", "1e-6")
        .forEach((prefix, factor) -> add(measure.scaled(factor), prefix + symbol));
  }

  private static void temperature(Measure degree, double icePoint, String names) {
    add(degree, names);
    for (String name : names.split(" ", -1)) {
      ICE_POINTS.put(name.toLowerCase(Locale.ROOT), icePoint);
    }
  }

  private static void add(Measure measure, String names) {
    for (String name : names.split(" ", -1)) {
      EXACT.put(name, measure);
      String folded = name.toLowerCase(Locale.ROOT);
      if (!EXACT_CASE_ONLY.contains(folded)) {
        FOLDED.put(folded, measure);
      }
    }
  }

  static @Nullable Measure named(String symbol) {
    Measure exact = EXACT.get(symbol);
    return exact != null ? exact : FOLDED.get(symbol.toLowerCase(Locale.ROOT));
  }

  /** Returns the melting point of ice on this scale, or null if it is no scale of temperature. */
  static @Nullable Double icePoint(String symbol) {
    return ICE_POINTS.get(symbol.toLowerCase(Locale.ROOT));
  }
}
