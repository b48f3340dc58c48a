package org.stefan.results.internal.files;

/**
 * Writes a double as a short decimal that reads back to the same bits. JDK 17's {@code
 * Double.toString} does that with big integers, which takes half as long again for a trajectory in
 * a cold JVM.
 */
final class Decimals {
  private static final int POWERS = 64;
  private static final double LOG10_OF_2 = Math.log10(2);

  /** 10^k is HIGH[k] + LOW[k], to about 30 digits. */
  private static final double[] HIGH = new double[POWERS];

  private static final double[] LOW = new double[POWERS];

  static {
    HIGH[0] = 1;
    for (int k = 1; k < POWERS; k++) {
      double product = HIGH[k - 1] * 10;
      double rest = productError(HIGH[k - 1], 10) + LOW[k - 1] * 10;
      HIGH[k] = product + rest;
      LOW[k] = rest - (HIGH[k] - product);
    }
  }

  private Decimals() {}

  /** Plain from 0.001 to 10^7 and with an exponent beyond, as Java prints doubles. */
  static String of(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-44 && size < 1e15)) {
      return Double.toString(value);
    }
    // Scaled into [1e16, 2e17), the nearest integer has enough digits to identify the double.
    int scale = 16 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
    double rest = productError(size, HIGH[scale]) + size * LOW[scale];
    long scaled = (long) (size * HIGH[scale]) + (long) Math.rint(rest);
    double fraction = rest - Math.rint(rest);
    // Anything within half the gap to the next double reads back; the margin covers round-off.
    double reach = 0.499999 * (size - Math.nextDown(size)) * HIGH[scale];
    long digits = scaled;
    for (long unit = 10; ; unit *= 10) {
      long shorter = (scaled + unit / 2) / unit;
      if (Math.abs((double) (shorter * unit - scaled) - fraction) >= reach) {
        return layOut(value < 0, Long.toString(digits), scale);
      }
      digits = shorter;
      scale--;
    }
  }

  private static String layOut(boolean negative, String digits, int decimals) {
    int count = digits.length();
    int whole = count - decimals;
    boolean plain = whole >= -2 && whole <= 7;
    int point = plain ? whole : 1;
    char[] text = new char[32];
    int end = 0;
    if (negative) {
      text[end++] = '-';
    }
    for (int i = Math.min(0, point - 1); i < Math.max(count, point + 1); i++) {
      if (i == point) {
        text[end++] = '.';
      }
      text[end++] = i >= 0 && i < count ? digits.charAt(i) : '0';
    }
    String mantissa = new String(text, 0, end);
    return plain ? mantissa : mantissa + "E" + (whole - 1);
  }

  /** The exact a·b less its rounded value (Dekker). Math.fma is very slow without the hardware. */
  private static double productError(double a, double b) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double spread = value * ((1 << 27) + 1);
    return spread - (spread - value);
  }
}
