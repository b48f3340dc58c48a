package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;

/** Tries starts across the bar, and halves the gap at each edge of those that reach the orbit. */
final class ReachSearch {
  private static final String START = "plant.initial_interface";
  private static final int GRID = 12;
  private static final double START_RESOLUTION = 0.006;
  private static final int MOST_HALVINGS = 14;
  private static final double DISPLACEMENT_RESOLUTION = 0.05;

  private final TrueLoop loop;
  private final Orbit orbit;
  private final Approach approach;
  private final double length;

  ReachSearch(TrueLoop loop, Orbit orbit, Approach approach) {
    this.loop = loop;
    this.orbit = orbit;
    this.approach = approach;
    length = loop.given.length();
  }

  Reach from(double[] point) {
    PeriodMap map = loop.roughMap(approach.patience);
    double margin = orbit.swing() + 0.01 * length;
    double mean = orbit.meanInterface();
    Reach.Interval displacement =
        new Reach.Interval(
            farthest(map, point, Math.min(0, margin - mean)),
            farthest(map, point, Math.max(0, length - margin - mean)));
    List<Reach.Interval> cold = starts(loop.cold());
    return new Reach(
        loop.startsCold() ? cold : starts(loop.scenario),
        cold,
        displacement,
        approach.patience * orbit.period());
  }

  private List<Reach.Interval> starts(Scenario family) {
    DoublePredicate reaches = start -> reaches(family.with(START, start));
    double[] grid =
        DoubleStream.concat(
                IntStream.rangeClosed(0, GRID).mapToDouble(i -> length * (0.02 + 0.96 * i / GRID)),
                DoubleStream.of(orbit.meanInterface(), loop.initialInterface()))
            .filter(start -> start > 0)
            .sorted()
            .distinct()
            .toArray();
    List<Boolean> good = DoubleStream.of(grid).parallel().mapToObj(reaches::test).toList();
    List<Reach.Interval> intervals = new ArrayList<>();
    double low = grid[0];
    for (int i = 0; i < grid.length; i++) {
      if (good.get(i) && i > 0 && !good.get(i - 1)) {
        low = edge(reaches, grid[i], grid[i - 1]);
      }
      if (good.get(i) && (i == grid.length - 1 || !good.get(i + 1))) {
        double high = i == grid.length - 1 ? grid[i] : edge(reaches, grid[i], grid[i + 1]);
        intervals.add(new Reach.Interval(low, high));
      }
    }
    return intervals;
  }

  private double edge(DoublePredicate reaches, double inside, double outside) {
    if (Math.abs(outside - inside) <= START_RESOLUTION * length) {
      return inside;
    }
    double middle = (inside + outside) / 2;
    return reaches.test(middle) ? edge(reaches, middle, outside) : edge(reaches, inside, middle);
  }

  private boolean reaches(Scenario start) {
    try {
      return approach.joins(loop.start(start, approach.patience), approach.patience).isPresent();
    } catch (InvalidScenarioException refused) {
      return false;
    }
  }

  private double farthest(PeriodMap map, double[] point, double most) {
    if (most == 0 || bears(map, point, most)) {
      return most;
    }
    double inside = 0;
    double outside = most;
    for (int i = 0; i < MOST_HALVINGS && inside / outside < 1 - DISPLACEMENT_RESOLUTION; i++) {
      double middle = (inside + outside) / 2;
      if (bears(map, point, middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** The plant's states move as they do between two starts at rest. */
  private boolean bears(PeriodMap map, double[] point, double displacement) {
    try {
      double[] from = loop.resting(orbit.meanInterface()).start().dynamics().state();
      double[] to = loop.resting(orbit.meanInterface() + displacement).start().dynamics().state();
      double[] moved = point.clone();
      for (int i = 0; i < map.plantStates; i++) {
        moved[i] += to[i] - from[i];
      }
      return approach.joins(map.resume(map.section, moved), approach.patience).isPresent();
    } catch (NoOrbit | InvalidScenarioException lost) {
      return false;
    }
  }
}
