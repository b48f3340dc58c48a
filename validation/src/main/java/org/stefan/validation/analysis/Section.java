package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Coordinates for the points of a period map, in which each counts by its size. Three kinds of
 * state are left out, since each has a multiplier of 1 that says nothing about stability: a running
 * total such as ∫U, of which only differences matter; a state that never moves; and a plant's state
 * that mirrors another, as the volume of one phase does that of the other.
 */
final class Section {
  /** The step of the central differences, as a share of a state's size. */
  private static final double NUDGE = 2e-5;

  private static final double TOTAL_SHIFT = 0.01;

  /** Above the integrator's error, which even a change by round-off can stir up. */
  private static final double UNFELT = 1e-6;

  private static final double ROUND_OFF = 1e-13;
  private static final int RESPONSE_PERIODS = 3;

  private final PeriodMap map;
  private final int nodes;
  private final double[] sizes;
  private final boolean[] total;

  /** For each of the plant's states, the one that it mirrors, or else -1. */
  private final int[] mirrored;

  /** The entries of a point that are coordinates. */
  private final int[] free;

  /** Shrinks the past, so that each signal weighs as much as one state. */
  private final double[] weights;

  Section(PeriodMap map, double[] point) {
    this.map = map;
    nodes = map.nodes(point);
    double[] image = map.apply(point);
    double[] scales = map.errorScales(point);
    sizes = sizes(point, image, scales);
    total = new boolean[map.states];
    boolean[] bound = new boolean[map.states];
    mirrored = mirrors(point, scales);
    for (int i = 0; i < map.states; i++) {
      if (i < map.plantStates && mirrored[i] >= 0) {
        bound[i] = true;
      } else if (i >= map.plantStates || Double.isInfinite(scales[i]) || stays(i, point, image)) {
        classify(i, point, image, bound);
      }
    }
    free =
        IntStream.range(0, point.length)
            .filter(i -> i >= map.states || !(total[i] || bound[i]))
            .toArray();
    weights =
        Arrays.stream(free).mapToDouble(i -> i < map.states ? 1 : 1 / Math.sqrt(nodes)).toArray();
  }

  /** A state that declares no size, and the past, are sized by their answer to the others. */
  private double[] sizes(double[] point, double[] image, double[] scales) {
    double[] nudged = point.clone();
    for (int i = 0; i < map.states; i++) {
      nudged[i] += Double.isFinite(scales[i]) ? NUDGE * scales[i] / (1 + i) : 0;
    }
    double[] size = new double[point.length];
    double[] plain = image;
    for (int n = 0; n < RESPONSE_PERIODS; n++) {
      try {
        nudged = map.apply(nudged);
        plain = n == 0 ? image : map.apply(plain);
      } catch (NoOrbit lost) {
        break;
      }
      double growth = 1;
      for (int i = 0; i < map.plantStates; i++) {
        growth = Math.max(growth, Math.abs(nudged[i] - plain[i]) / (NUDGE * scales[i]));
      }
      for (int i = 0; i < size.length; i++) {
        size[i] = Math.max(size[i], Math.abs(nudged[i] - plain[i]) / (NUDGE * growth));
      }
    }
    for (int i = 0; i < map.states; i++) {
      size[i] = Double.isFinite(scales[i]) && scales[i] > 0 ? scales[i] : orElse(size[i], point[i]);
    }
    for (int signal = 0; signal < map.signals(); signal++) {
      int from = map.states + signal * nodes;
      int state = map.stateOf(signal);
      double response = Arrays.stream(size, from, from + nodes).max().orElse(0);
      double value = Arrays.stream(point, from, from + nodes).map(Math::abs).max().orElse(0);
      Arrays.fill(size, from, from + nodes, state >= 0 ? size[state] : orElse(response, value));
    }
    return size;
  }

  /** A size must stand clear of the round-off in the value. */
  private static double orElse(double response, double value) {
    double size = Math.max(response, 1e-4 * Math.abs(value));
    return size > 0 ? size : 1;
  }

  private int[] mirrors(double[] point, double[] scales) {
    double[] rates = map.rates(point);
    int[] others = new int[map.plantStates];
    Arrays.setAll(
        others,
        i ->
            IntStream.range(0, Double.isInfinite(scales[i]) && rates[i] != 0 ? map.plantStates : 0)
                .filter(other -> Double.isFinite(scales[other]) && rates[other] == -rates[i])
                .findFirst()
                .orElse(-1));
    return others;
  }

  private boolean stays(int state, double[] before, double[] after) {
    return Math.abs(after[state] - before[state]) <= ROUND_OFF * sizes[state];
  }

  private void classify(int state, double[] point, double[] image, boolean[] bound) {
    double shift = TOTAL_SHIFT * sizes[state];
    double[] shifted = shift(point.clone(), state, shift);
    double[] answer;
    try {
      answer = map.apply(shifted);
    } catch (NoOrbit felt) {
      return;
    }
    bound[state] = stays(state, point, image) && stays(state, shifted, answer);
    double[] back = shift(answer, state, -shift);
    total[state] =
        !bound[state]
            && IntStream.range(0, back.length)
                .allMatch(i -> Math.abs(back[i] - image[i]) <= UNFELT * sizes[i]);
  }

  /** Adds to a state, and to its past if that is kept. */
  private double[] shift(double[] point, int state, double shift) {
    point[state] += shift;
    for (int signal = 0; signal < map.signals(); signal++) {
      if (map.stateOf(signal) == state) {
        for (int node = 0; node < nodes; node++) {
          point[map.states + signal * nodes + node] += shift;
        }
      }
    }
    return point;
  }

  /** Returns the same point with every running total counted from now. */
  private double[] rebased(double[] point) {
    double[] result = point.clone();
    for (int state = 0; state < map.states; state++) {
      if (total[state]) {
        shift(result, state, -point[state]);
      }
    }
    return result;
  }

  /** Returns the coordinates of the way from one point to another. */
  RealVector between(double[] from, double[] to) {
    double[] start = rebased(from);
    double[] end = rebased(to);
    double[] way = new double[free.length];
    Arrays.setAll(way, k -> weights[k] * (end[free[k]] - start[free[k]]) / sizes[free[k]]);
    return new ArrayRealVector(way, false);
  }

  double[] moved(double[] point, double share, RealVector way) {
    double[] result = point.clone();
    for (int k = 0; k < free.length; k++) {
      result[free[k]] += share * way.getEntry(k) * sizes[free[k]] / weights[k];
    }
    for (int i = 0; i < mirrored.length; i++) {
      result[i] -= mirrored[i] < 0 ? 0 : result[mirrored[i]] - point[mirrored[i]];
    }
    return result;
  }

  /** Returns the largest change along a way, as a share of its state's size. */
  double largest(RealVector way) {
    return way.ebeDivide(new ArrayRealVector(weights, false)).getLInfNorm();
  }

  /** Returns the map's derivative at a point. */
  UnaryOperator<RealVector> derivative(double[] point) {
    return way -> {
      double share = NUDGE / largest(way);
      double[] behind = map.apply(moved(point, -share, way));
      return between(behind, map.apply(moved(point, share, way))).mapDivideToSelf(2 * share);
    };
  }

  /** Returns a way that stirs every state. The past follows from them within a period or two. */
  RealVector stirring() {
    SplittableRandom random = new SplittableRandom(1);
    return new ArrayRealVector(
        Arrays.stream(free)
            .mapToDouble(i -> i < map.states ? random.nextDouble(-1, 1) : 0)
            .toArray());
  }
}
