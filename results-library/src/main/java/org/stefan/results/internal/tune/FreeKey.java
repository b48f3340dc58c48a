package org.stefan.results.internal.tune;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.stefan.api.Numbers;

/**
 * A key and its range, laid over the shares from 0 to 1. A range of one sign that spans a factor of
 * ten or more is laid out evenly in the logarithm.
 *
 * @param whole whether the key takes only whole numbers
 */
record FreeKey(String key, String unit, double low, double high, boolean whole) {
  /** Values are rounded to this many digits of the range, so that they stay short. */
  private static final int DIGITS = 7;

  boolean logarithmic() {
    return Math.signum(low) == Math.signum(high) && Math.max(high / low, low / high) >= 10;
  }

  double value(double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? low : high;
    }
    double value = unrounded(share);
    int places = whole ? 0 : DIGITS - (int) Math.floor(Math.log10(slope(share)));
    double rounded =
        BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    return Math.max(low, Math.min(high, rounded));
  }

  private double unrounded(double share) {
    return logarithmic() ? low * StrictMath.pow(high / low, share) : low + share * (high - low);
  }

  double share(double value) {
    return logarithmic()
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  /** Returns the change of the value per change of the share. */
  double slope(double share) {
    return logarithmic() ? unrounded(share) * StrictMath.log(high / low) : high - low;
  }

  String text(double value) {
    return whole ? Long.toString(Math.round(value)) : Numbers.exact(value);
  }
}
