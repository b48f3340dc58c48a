package org.stefan.simulation.plausible;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.stefan.api.Curve;

/**
 * A function between -1 and 1, twice over: as a formula, and in Java with its own breaks and its
 * exact integral from 0. The second owes nothing to the product's reading of the first.
 */
record Shape(
    String text,
    DoubleUnaryOperator function,
    DoubleUnaryOperator integral,
    double[] breaks,
    double shortest,
    boolean changesSign) {

  /** Returns offset + scale · this. */
  Curve curve(double offset, double scale) {
    return new Curve() {
      @Override
      public double value(double x) {
        return offset + scale * function.applyAsDouble(x);
      }

      @Override
      public double nextBreak(double x) {
        return DoubleStream.of(breaks).filter(at -> at > x).min().orElse(Double.POSITIVE_INFINITY);
      }
    };
  }

  String formula(double offset, double scale, String variable) {
    return offset + " + " + scale + "*(" + text.replace("#", variable) + ")";
  }

  /** Rounds to the digits that a person would write. */
  static double typed(double value) {
    return Double.parseDouble(String.format(Locale.ROOT, "%.3e", value));
  }

  static double logUniform(Random random, double low, double high) {
    return typed(low * Math.pow(high / low, random.nextDouble()));
  }

  /** Returns an input over a run of some duration. */
  static Shape inTime(Random random, double span) {
    double at = typed(span * random.nextDouble(0.02, 0.7));
    double width = logUniform(random, 2e-4 * span, 0.25 * span);
    double period = typed(span / random.nextDouble(1.2, 7));
    return switch (random.nextInt(10)) {
      case 0 -> level(span);
      case 1 -> late(random, at, span);
      case 2, 3 -> pulse(random, at, width);
      case 4 -> train(random, period, Math.min(width, typed(0.6 * period)), span);
      case 5 -> bell(at + 4 * Math.min(width, span / 20), Math.min(width, span / 20));
      case 6 -> tent(at + width, width);
      case 7 -> halfWaves(period, span);
      case 8 -> decay(width);
      default -> random.nextBoolean() ? stairs(period, span) : seasons(period);
    };
  }

  /** Returns a profile over a layer of some thickness. */
  static Shape inSpace(Random random, double span) {
    double width = logUniform(random, 5e-3 * span, 0.15 * span);
    double at = typed(span * random.nextDouble(0.2, 0.8));
    return switch (random.nextInt(5)) {
      case 0 -> level(span);
      case 1 -> pulse(random, at, width);
      case 2 -> bell(at, width);
      case 3 -> tent(at, width);
      default -> decay(width);
    };
  }

  private static Shape level(double span) {
    return new Shape("1", x -> 1, x -> x, new double[0], span, false);
  }

  private static Shape late(Random random, double at, double span) {
    String[] ways = {"(1+signum(#-%s))/2", "step(#-%s)", "if(# < %s, 0, 1)"};
    return new Shape(
        ways[random.nextInt(3)].formatted(at),
        x -> x >= at ? 1 : 0,
        x -> Math.max(0, x - at),
        new double[] {at},
        span,
        false);
  }

  private static Shape pulse(Random random, double at, double width) {
    double end = at + width;
    String[] ways = {
      "(signum(#-%s)-signum(#-%s))/2", "# >= %s and # < %s", "step(#-%s)*step(%s-#)"
    };
    return new Shape(
        ways[random.nextInt(3)].formatted(at, end),
        x -> x >= at && x < end ? 1 : 0,
        x -> Math.max(0, Math.min(end, x) - at),
        new double[] {at, end},
        width,
        false);
  }

  private static Shape train(Random random, double period, double on, double span) {
    return new Shape(
        random.nextBoolean()
            ? "(1+signum(" + on + "-#%" + period + "))/2"
            : "# - " + period + "*floor(#/" + period + ") < " + on,
        x -> x % period < on ? 1 : 0,
        x -> Math.rint((x - x % period) / period) * on + Math.min(on, x % period),
        multiples(period, span).flatMap(x -> DoubleStream.of(x, x + on)).toArray(),
        on,
        false);
  }

  private static Shape bell(double at, double width) {
    return new Shape(
        "exp(-((#-" + at + ")/" + width + ")^2)",
        x -> Math.exp(-Math.pow((x - at) / width, 2)),
        x -> Math.sqrt(Math.PI) / 2 * width * (erf((x - at) / width) + erf(at / width)),
        DoubleStream.of(-7, -3, 0, 3, 7).map(k -> at + k * width).toArray(),
        2 * width,
        false);
  }

  private static double erf(double x) {
    return Math.abs(x) > 7 ? Math.signum(x) : Erf.erf(x);
  }

  private static Shape tent(double at, double width) {
    return new Shape(
        "max(0, 1-abs(#-" + at + ")/" + width + ")",
        x -> Math.max(0, 1 - Math.abs(x - at) / width),
        x -> {
          double y = Math.max(-1, Math.min(1, (x - at) / width));
          return width * (0.5 + y - y * Math.abs(y) / 2);
        },
        new double[] {at - width, at, at + width},
        width,
        false);
  }

  private static Shape halfWaves(double period, double span) {
    double rate = 2 * Math.PI / period;
    return new Shape(
        "max(0, sin(2*pi*#/" + period + "))",
        x -> Math.max(0, Math.sin(rate * x)),
        x ->
            (2 * Math.rint((x - x % period) / period)
                    + 1
                    - Math.cos(Math.min(Math.PI, rate * (x % period))))
                / rate,
        multiples(period / 2, span).toArray(),
        period / 2,
        false);
  }

  private static Shape decay(double width) {
    return new Shape(
        "exp(-#/" + width + ")",
        x -> Math.exp(-x / width),
        x -> -width * Math.expm1(-x / width),
        new double[] {3 * width, 10 * width, 30 * width},
        width,
        false);
  }

  private static Shape stairs(double period, double span) {
    return new Shape(
        "ceil(#/" + period + ")/8",
        x -> Math.ceil(x / period) / 8,
        x -> {
          double whole = Math.floor(x / period);
          return (whole + 1) * (x - period * whole / 2) / 8;
        },
        multiples(period, span).toArray(),
        span,
        false);
  }

  /** Also takes heat back, so the layer may be supercooled and may melt away. */
  private static Shape seasons(double period) {
    double rate = 2 * Math.PI / period;
    return new Shape(
        "0.1 + 0.9*cos(2*pi*#/" + period + ")",
        x -> 0.1 + 0.9 * Math.cos(rate * x),
        x -> 0.1 * x + 0.9 * Math.sin(rate * x) / rate,
        new double[0],
        period / 2,
        true);
  }

  private static DoubleStream multiples(double period, double span) {
    return IntStream.rangeClosed(0, (int) (span / period)).mapToDouble(k -> k * period);
  }
}
