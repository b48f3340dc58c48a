package org.stefan.simulation.internal.model;

import java.util.OptionalDouble;
import org.stefan.api.Controller;
import org.stefan.api.StaticMap;

/** Where the map's extremum really is. For metrics and reports; the loop never sees it. */
public final class Optimum {
  private static final int SCAN_POINTS = 200;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final StaticMap map;
  private final double length;
  private final boolean drifts;
  private final double sign;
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
      sign = inside(search(0, sought)) || !inside(search(0, -sought)) ? sought : -sought;
      knownPosition = search(0, sign);
    }
  }

  /** Returns which extremum the map has. */
  public Controller.Goal kind() {
    return sign > 0 ? Controller.Goal.MAXIMUM : Controller.Goal.MINIMUM;
  }

  /** Returns Θ*, in m. */
  public double position(double time) {
    if (drifts && time != knownTime) {
      knownTime = time;
      knownPosition = search(time, sign);
    }
    return knownPosition;
  }

  /** Returns y*. */
  public double value(double time) {
    return map.value(position(time), time);
  }

  private boolean inside(double position) {
    return position > 1e-3 * length && position < (1 - 1e-3) * length;
  }

  /** A scan and a golden-section search. For a drifting map it runs in the step loop. */
  private double search(double time, double direction) {
    double spacing = length / SCAN_POINTS;
    double best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= SCAN_POINTS; i++) {
      double x = length * i / SCAN_POINTS;
      double height = direction * map.value(x, time);
      if (height > highest && Double.isFinite(height)) {
        highest = height;
        best = x;
      }
    }
    double low = Math.max(0, best - spacing);
    double high = Math.min(length, best + spacing);
    while (high - low > 1e-9 * length) {
      double x = best + GOLDEN * (high - best > best - low ? high - best : low - best);
      double height = direction * map.value(x, time);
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
