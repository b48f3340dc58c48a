package org.stefan.input.internal.text;

import java.math.BigDecimal;

/** A size, times / per in SI units, with its powers of metre, kilogram, second and kelvin. */
record Measure(Dimension dimension, BigDecimal times, BigDecimal per) {
  static final Measure ONE = of(0, 0, 0, 0);

  /** The kind of a quantity. */
  record Dimension(int length, int mass, int time, int temperature) {}

  static Measure of(int length, int mass, int time, int temperature) {
    return new Measure(
        new Dimension(length, mass, time, temperature), BigDecimal.ONE, BigDecimal.ONE);
  }

  /** Returns a multiple, such as {@code 1e3} or {@code 5/9}, exactly. */
  Measure scaled(String factor) {
    String[] parts = (factor + "/1").split("/", -1);
    return new Measure(
        dimension,
        times.multiply(new BigDecimal(parts[0])),
        per.multiply(new BigDecimal(parts[1])));
  }

  Measure times(Measure other, int power) {
    Dimension more = other.dimension;
    return new Measure(
        new Dimension(
            dimension.length + power * more.length,
            dimension.mass + power * more.mass,
            dimension.time + power * more.time,
            dimension.temperature + power * more.temperature),
        times.multiply((power < 0 ? other.per : other.times).pow(Math.abs(power))),
        per.multiply((power < 0 ? other.times : other.per).pow(Math.abs(power))));
  }
}
