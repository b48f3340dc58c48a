package org.stefan.body.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A phase whose properties depend on u. Hermite cubics in h give u and w to about 1e-11, so a
 * user's formula is evaluated only while the table grows, outward from T_m as far as the run needs.
 * The pieces do not depend on the order in which they are asked for.
 */
final class TabulatedConductor extends Conductor {
  private static final double ACCURACY = 1e-11;

  /** A property that has fallen to this share of its value at T_m is no longer believed. */
  private static final double LEAST_SHARE = 1e-6;

  private static final double WIDEST_KELVIN = 1e5;
  private static final double GAUSS = Math.sqrt(0.15);

  private final DoubleUnaryOperator conductivity;
  private final DoubleUnaryOperator capacity;
  private final double origin;
  private final double kelvin;
  private final double leastConductivity;
  private final double leastCapacity;
  private final Side above = new Side(1);
  private final Side below = new Side(-1);

  /** Takes dw/du and dh/du over u, h at u = 0, and the u of one kelvin. */
  TabulatedConductor(
      DoubleUnaryOperator conductivity,
      DoubleUnaryOperator capacity,
      double origin,
      double kelvin) {
    this.conductivity = conductivity;
    this.capacity = capacity;
    this.origin = origin;
    this.kelvin = kelvin;
    leastConductivity = LEAST_SHARE * conductivity.applyAsDouble(0);
    // Latent heat may swell the capacity at T_m; the near phase's own is 1.
    leastCapacity = LEAST_SHARE * Math.min(1, capacity.applyAsDouble(0));
  }

  @Override
  public void atHeat(double h) {
    Side side = h >= origin ? above : below;
    double distance = Math.abs(h - origin);
    side.moveTo(distance);
    side.evaluate(distance - side.starts[side.piece]);
    heat = h;
  }

  /** Cells that follow each other mostly lie on one piece, whose numbers then stay in registers. */
  @Override
  void convert(Layer layer, int from, int to) {
    double[] heats = layer.heat;
    for (int cell = from; cell < to; ) {
      Side side = heats[cell] >= origin ? above : below;
      side.moveTo(Math.abs(heats[cell] - origin));
      cell = side.convert(layer, cell, to);
    }
  }

  @Override
  void atBalance(double a, double b, double target) {
    Side side = target >= 0 ? above : below;
    side.moveTo(a, b, Math.abs(target));
    double offset = 0;
    side.evaluate(0);
    // A piece is so nearly straight that Newton's method is done in a few rounds.
    for (int round = 0; round < 5; round++) {
      offset +=
          side.sign * (target - a * potential - b * value) / (a * potentialSlope + b * valueSlope);
      offset = Math.max(0, Math.min(offset, side.starts[side.piece + 1] - side.starts[side.piece]));
      side.evaluate(offset);
    }
    heat = origin + side.sign * (side.starts[side.piece] + offset);
  }

  @Override
  double beyondLimits(double u) {
    heatAt(u);
    double excess = Math.abs(u) - (u >= 0 ? above : below).limit;
    return excess > 0 ? excess : -1;
  }

  /** The table on one side of T_m, in |h|, |u| and |w|. Past its limit it goes on straight. */
  private final class Side {
    private static final int STRIDE = 8;

    final double sign;
    double[] starts = new double[65];
    double limit = Double.POSITIVE_INFINITY;
    int piece;

    /** For each piece, the coefficients of u and then of w. */
    private double[] cubics = new double[64 * STRIDE];

    private int count;
    private double lastValue;
    private double lastPotential;
    private double width = Double.POSITIVE_INFINITY;
    private boolean valid;

    Side(double sign) {
      this.sign = sign;
    }

    void moveTo(double distance) {
      while (count == 0 || distance > starts[count]) {
        grow();
      }
      while (piece > 0 && distance <= starts[piece]) {
        piece--;
      }
      while (distance > starts[piece + 1]) {
        piece++;
      }
    }

    void moveTo(double a, double b, double target) {
      while (count == 0
          || (target > a * lastPotential + b * lastValue && Double.isInfinite(limit))) {
        grow();
      }
      int low = 0;
      for (int high = count; high - low > 1; ) {
        int middle = (low + high) >>> 1;
        if (a * cubics[middle * STRIDE + 4] + b * cubics[middle * STRIDE] < target) {
          low = middle;
        } else {
          high = middle;
        }
      }
      piece = low;
    }

    void evaluate(double x) {
      double[] c = cubics;
      int i = piece * STRIDE;
      value = sign * (c[i] + x * (c[i + 1] + x * (c[i + 2] + x * c[i + 3])));
      valueSlope = c[i + 1] + x * (2 * c[i + 2] + 3 * x * c[i + 3]);
      potential = sign * (c[i + 4] + x * (c[i + 5] + x * (c[i + 6] + x * c[i + 7])));
      potentialSlope = c[i + 5] + x * (2 * c[i + 6] + 3 * x * c[i + 7]);
    }

    /** Converts cells for as long as they lie on the present piece, and returns the next. */
    int convert(Layer layer, int from, int to) {
      int i = piece * STRIDE;
      double u0 = cubics[i];
      double u1 = cubics[i + 1];
      double u2 = cubics[i + 2];
      double u3 = cubics[i + 3];
      double w0 = cubics[i + 4];
      double w1 = cubics[i + 5];
      double w2 = cubics[i + 6];
      double w3 = cubics[i + 7];
      double start = starts[piece];
      double end = starts[piece + 1];
      int cell = from;
      double distance = sign * (layer.heat[cell] - origin);
      do {
        double x = distance - start;
        layer.value[cell] = sign * (u0 + x * (u1 + x * (u2 + x * u3)));
        layer.valueSlope[cell] = u1 + x * (2 * u2 + 3 * x * u3);
        layer.potential[cell] = sign * (w0 + x * (w1 + x * (w2 + x * w3)));
        layer.potentialSlope[cell] = w1 + x * (2 * w2 + 3 * x * w3);
        distance = ++cell < to ? sign * (layer.heat[cell] - origin) : -1;
      } while (distance > start && distance <= end);
      return cell;
    }

    private void grow() {
      if (count * STRIDE == cubics.length) {
        cubics = Arrays.copyOf(cubics, 2 * cubics.length);
        starts = Arrays.copyOf(starts, 2 * count + 1);
      }
      // Short pieces at all events, so that a narrow peak in c is not stepped over.
      width = Math.min(2 * width, (lastValue + kelvin) / 64);
      double narrowest = 1e-13 * (lastValue + 1e-3 * kelvin);
      while (lastValue < WIDEST_KELVIN * kelvin && width > narrowest / 4) {
        if (tryPiece(width <= narrowest)) {
          return;
        }
        width /= 2;
      }
      int i = count * STRIDE;
      Arrays.fill(cubics, i, i + STRIDE, 0);
      cubics[i] = lastValue;
      cubics[i + 1] = 1 / capacity.applyAsDouble(0);
      cubics[i + 4] = lastPotential;
      cubics[i + 5] = cubics[i + 1] * conductivity.applyAsDouble(0);
      starts[++count] = Double.POSITIVE_INFINITY;
      limit = lastValue;
    }

    private boolean tryPiece(boolean lastResort) {
      valid = true;
      double half = width / 2;
      double midHeat = integral(capacity, leastCapacity, lastValue, half);
      double midRise = integral(conductivity, leastConductivity, lastValue, half);
      double span = midHeat + integral(capacity, leastCapacity, lastValue + half, half);
      double rise = midRise + integral(conductivity, leastConductivity, lastValue + half, half);
      // Slopes are taken just inside, since a property may jump at a knot.
      double from = lastValue + 1e-10 * width;
      double to = lastValue + (1 - 1e-10) * width;
      double first = 1 / at(capacity, leastCapacity, from);
      double last = 1 / at(capacity, leastCapacity, to);
      int i = count * STRIDE;
      double valueGap = fit(i, lastValue, width, first, last, span, midHeat) - half;
      first *= at(conductivity, leastConductivity, from);
      last *= at(conductivity, leastConductivity, to);
      double potentialGap = fit(i + 4, lastPotential, rise, first, last, span, midHeat) - midRise;
      boolean close =
          Math.abs(valueGap) <= ACCURACY * (lastValue + width)
              && Math.abs(potentialGap) <= ACCURACY * (lastPotential + rise);
      if (!valid || !(close || lastResort)) {
        return false;
      }
      lastValue += width;
      lastPotential += rise;
      starts[count + 1] = starts[count] + span;
      count++;
      return true;
    }

    /** Stores a Hermite cubic, and returns how much it has risen at x. */
    private double fit(
        int i, double start, double rise, double first, double last, double span, double x) {
      double mean = rise / span;
      cubics[i] = start;
      cubics[i + 1] = first;
      cubics[i + 2] = (3 * mean - 2 * first - last) / span;
      cubics[i + 3] = (first + last - 2 * mean) / (span * span);
      return x * (first + x * (cubics[i + 2] + x * cubics[i + 3]));
    }

    private double integral(DoubleUnaryOperator property, double least, double from, double span) {
      double sides =
          at(property, least, from + (0.5 - GAUSS) * span)
              + at(property, least, from + (0.5 + GAUSS) * span);
      return span * (8 * at(property, least, from + span / 2) + 5 * sides) / 18;
    }

    private double at(DoubleUnaryOperator property, double least, double distance) {
      double found = property.applyAsDouble(sign * distance);
      valid &= found > least && Double.isFinite(found);
      return found;
    }
  }
}
