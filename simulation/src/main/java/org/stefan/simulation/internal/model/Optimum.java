package org.stefan.simulation.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.stefan.api.Controller;
import org.stefan.api.StaticMap;

/**
 * Where the map's extremum really is: the best one inside the bar of the kind that the controller
 * seeks, or else of the other kind, or else the best end. The loop never sees it.
 */
public final class Optimum {
  private static final int SCAN_POINTS = 200;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final StaticMap map;
  private final double length;
  private final boolean drifts;
  private final double sign;
  private final double[] peaks = new double[SCAN_POINTS + 1];
  private double knownTime;
  private double knownPosition;

  public Optimum(StaticMap map, double length, Controller.Goal goal) {
    this.map = map;
    this.length = length;
    drifts = map.drifts();
    OptionalDouble stated = drifts ? OptionalDouble.empty() : map.optimizer();
    double sought = goal == Controller.Goal.MINIMUM ? -1 : 1;
    if (stated.isPresent()) {
      knownPosition = stated.getAsDouble();
      double curvature = map.curvature(knownPosition, 0);
      sign = curvature == 0 ? sought : -Math.signum(curvature);
    } else {
      // A controller that names no goal is taken to seek what stands out.
      boolean local = goal != Controller.Goal.NONE;
      sign =
          inside(search(0, sought, local)) || !inside(search(0, -sought, local)) ? sought : -sought;
      knownPosition = search(0, sign, true);
    }
  }

  /** Returns which extremum the map has. */
  public Controller.Goal kind() {
    return sign > 0 ? Controller.Goal.MAXIMUM : Controller.Goal.MINIMUM;
  }

  /** Returns s*, in m. */
  public double position(double time) {
    if (drifts && time != knownTime) {
      knownTime = time;
      knownPosition = search(time, sign, true);
    }
    return knownPosition;
  }

  /** Returns y*. */
  public double value(double time) {
    return map.value(position(time), time);
  }

  /** Returns the map's value. */
  public double valueAt(double position, double time) {
    return map.value(position, time);
  }

  public boolean drifts() {
    return drifts;
  }

  /** Returns the extremum close to a guess, by Newton's method, or NaN if there is none. */
  public double near(double guess, double time) {
    double h = 2e-5 * length;
    double x = guess;
    for (int round = 0; round < 4 && inside(x) && Math.abs(x - guess) < 0.05 * length; round++) {
      double left = height(x - h, time, sign);
      double right = height(x + h, time, sign);
      double bend = 2 * height(x, time, sign) - left - right;
      double move = bend > 0 ? h * (right - left) / (2 * bend) : Double.NaN;
      x += move;
      if (Math.abs(move) < h / 4) {
        return x;
      }
    }
    return Double.NaN;
  }

  private boolean inside(double position) {
    return position > 1e-3 * length && position < (1 - 1e-3) * length;
  }

  /** Returns each extremum of this kind, ends of the bar included, the best first. */
  public List<Double> all(double time) {
    double named = position(time);
    List<Double> all = new ArrayList<>(List.of(named));
    int count = scan(time, sign);
    for (int i = 0; i < count; i++) {
      if (Math.abs(peaks[i] - Math.max(0, Math.min(length, named))) > length / SCAN_POINTS) {
        all.add(peaks[i]);
      }
    }
    // Equal peaks differ by the search's own error, which must not demote the named one.
    double margin = 1e-9 * Math.abs(value(time));
    all.sort(
        Comparator.comparingDouble(x -> -sign * map.value(x, time) - (x == named ? margin : 0)));
    return all;
  }

  /**
   * Returns the best peak, or the best inside the bar. For a drifting map it is in the step loop.
   */
  private double search(double time, double direction, boolean preferInside) {
    int count = scan(time, direction);
    double best = count > 0 ? peaks[0] : 0;
    for (int i = 1; i < count; i++) {
      boolean better =
          (preferInside && inside(peaks[i]) != inside(best))
              ? inside(peaks[i])
              : height(peaks[i], time, direction) > height(best, time, direction);
      best = better ? peaks[i] : best;
    }
    return best;
  }

  private double height(double position, double time, double direction) {
    double height = direction * map.value(position, time);
    return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
  }

  /** Fills in the peaks, and counts them. A level stretch is one only if the map falls after it. */
  private int scan(double time, double direction) {
    int count = 0;
    int top = 0;
    double last = height(0, time, direction);
    for (int i = 1; i <= SCAN_POINTS + 1; i++) {
      double next =
          i > SCAN_POINTS
              ? Double.NEGATIVE_INFINITY
              : height(length * i / SCAN_POINTS, time, direction);
      if (next > last) {
        top = i;
      } else if (next < last && top >= 0) {
        peaks[count++] = refine(length * top / SCAN_POINTS, time, direction);
        top = -1;
      }
      last = next;
    }
    return count;
  }

  /** A golden-section search. */
  private double refine(double start, double time, double direction) {
    double spacing = length / SCAN_POINTS;
    double best = start;
    double highest = height(best, time, direction);
    double low = Math.max(0, best - spacing);
    double high = Math.min(length, best + spacing);
    while (high - low > 1e-9 * length) {
      double x = best + GOLDEN * (high - best > best - low ? high - best : low - best);
      double height = height(x, time, direction);
      double bound = x;
      if (height > highest) {
        bound = best;
        highest = height;
        best = x;
      }
      if (bound < best) {
        low = bound;
      } else {
        high = bound;
      }
    }
    return best;
  }
}
