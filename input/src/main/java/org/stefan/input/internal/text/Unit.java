package org.stefan.input.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stefan.input.internal.text.UnitText.Factor;

/**
 * A conversion: a value v in a user's unit is (v - zero) times / per in the unit that is wanted.
 */
public record Unit(BigDecimal zero, BigDecimal times, BigDecimal per) {
  /** As the wanted unit, this means a temperature, and K a difference of two. */
  public static final String CELSIUS = "°C";

  /** 0 °C, in K. */
  public static final double ICE_POINT = 273.15;

  private static final Unit SAME = new Unit(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE);
  private static final String TURN = "6.283185307179586476925286766559";
  private static final Pattern CYCLES = Pattern.compile("(?i)[kmu]?hz|rpm");

  /** A map's output has no unit of its own. */
  private static final Pattern OUTPUT = Pattern.compile("(?:per )?units? of y");

  /** Built only when a unit is not the wanted one. */
  private static final class Kinds {
    static final Map<Measure.Dimension, String> NAMES = new HashMap<>();

    static {
      String kinds =
          "s=time;m=length;m2=area;m3=volume;kg=mass;K=temperature;J=energy;W=power;Pa=pressure;"
              + "1/s=rate;m/s=speed;m2/s=diffusivity;kg/m3=density;W/m2=heat flux;J/m2=heat per area;"
              + "J/kg=heat per mass;J/kg/K=heat capacity per mass;J/m2/K=heat capacity per area;"
              + "J/m3/K=heat capacity per volume;J/K=heat capacity;W/m/K=conductivity;"
              + "W/m2/K=heat transfer per area;W/m3/K=heat transfer per volume;W/m=power per length;"
              + "W/m3=power per volume;W/K=conductance";
      for (String kind : kinds.split(";", -1)) {
        String[] parts = kind.split("=", -1);
        NAMES.put(UnitText.product(UnitText.readings(parts[0]).get(0)).dimension(), parts[1]);
      }
    }
  }

  /** Finds the conversion, however the unit is spelled: kW/m², kW m^-2, KW_per_m2. */
  public static Optional<Unit> of(String written, String wanted) {
    if (written.equals(wanted)) {
      return Optional.of(SAME);
    }
    List<List<Factor>> targets = UnitText.readings(OUTPUT.matcher(wanted).replaceAll(""));
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    List<Factor> target = targets.get(0);
    Measure base = UnitText.product(target);
    for (List<Factor> reading : UnitText.readings(OUTPUT.matcher(written).replaceAll(""))) {
      Measure ratio = UnitText.product(reading).times(base, -1);
      if (!ratio.dimension().equals(Measure.ONE.dimension())) {
        continue;
      }
      if (countsCycles(reading) != countsCycles(target)) {
        // A pole at 1 Hz is 1/s to some people and 2π/s to others.
        if (!isAngular(target) && !isAngular(reading)) {
          continue;
        }
        ratio = ratio.scaled(countsCycles(reading) ? TURN : "1/" + TURN);
      }
      Double zero = wanted.equals(CELSIUS) ? Symbols.icePoint(reading.get(0).symbol()) : null;
      if (!wanted.equals(CELSIUS) || (zero != null && reading.size() == 1)) {
        return Optional.of(
            new Unit(BigDecimal.valueOf(zero == null ? 0 : zero), ratio.times(), ratio.per()));
      }
    }
    return Optional.empty();
  }

  private static boolean countsCycles(List<Factor> reading) {
    return reading.stream().anyMatch(factor -> CYCLES.matcher(factor.symbol()).matches());
  }

  private static boolean isAngular(List<Factor> reading) {
    return reading.stream().anyMatch(factor -> factor.symbol().equalsIgnoreCase("rad"));
  }

  /** Returns what a unit measures, such as mass, if it is a unit of a usual kind. */
  public static Optional<String> kindOf(String written) {
    boolean word = written.chars().allMatch(Character::isLetter);
    return UnitText.readings(written).stream()
        .filter(reading -> !word || reading.size() == 1)
        .flatMap(
            reading ->
                Optional.ofNullable(Kinds.NAMES.get(UnitText.product(reading).dimension()))
                    .stream())
        .findFirst();
  }

  /** Says why there is no conversion. */
  public static String mismatch(String written, String wanted) {
    Optional<String> kind = kindOf(written);
    Optional<String> needed = kindOf(wanted);
    if (kind.isEmpty()) {
      return written + " is not a known unit";
    }
    if (kind.equals(needed) && kind.get().equals("rate")) {
      return written + " may count cycles or not, which differ by 2π; write rad/s or 1/s";
    }
    return written
        + (" is a unit of " + kind.get())
        + needed.filter(other -> !other.equals(kind.get())).map(", not of "::concat).orElse("");
  }

  /** Returns whether values need no conversion. */
  public boolean isBase() {
    return zero.signum() == 0 && times.compareTo(per) == 0;
  }

  /** Returns whether two units are the same, however they were written. */
  public boolean isSameAs(Unit other) {
    return toBase(1) == other.toBase(1) && zero.compareTo(other.zero) == 0;
  }

  /** Converts in decimal, so that 12.3 cm is the very number that 0.123 m is. */
  public double toBase(double value) {
    if (isBase() || !Double.isFinite(value)) {
      return value;
    }
    BigDecimal product = BigDecimal.valueOf(value).subtract(zero).multiply(times);
    return (per.compareTo(BigDecimal.ONE) == 0
            ? product
            : product.divide(per, MathContext.DECIMAL128))
        .doubleValue();
  }
}
