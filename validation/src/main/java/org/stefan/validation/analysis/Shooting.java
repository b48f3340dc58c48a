package org.stefan.validation.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.RealVector;

/** Newton's method for a point that one period brings back, and Arnoldi's for its multipliers. */
final class Shooting {
  /** The gap after a period, as a share of each state's size, at which Newton's method stops. */
  private static final double CLOSED = 1e-9;

  /** Corners in the rates, as at a limit, may leave a gap of up to this. */
  private static final double NEARLY_CLOSED = 1e-7;

  private static final int MOST_ROUNDS = 30;
  private static final int ROUNDS_TO_HALVE = 4;
  private static final int MOST_VECTORS = 200;
  private static final double LONGEST_STEP = 0.3;
  private static final double SHORTEST_SHARE = 1e-3;

  private static final int MOST_LISTED = 12;
  private static final double SMALLEST_LISTED = 0.01;
  private static final double SETTLED = 1e-6;

  final PeriodMap map;
  final Section section;
  private double[] point;

  Shooting(PeriodMap map, double[] guess) {
    this.map = map;
    section = new Section(map, guess);
    point = guess;
  }

  double[] point() {
    return point.clone();
  }

  /** Moves the point onto the orbit. */
  Shooting close() {
    RealVector gap = gap(point);
    double earlier = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && gap.getNorm() > CLOSED; round++) {
      if (round % ROUNDS_TO_HALVE == 0) {
        if (gap.getNorm() > earlier / 2) {
          break;
        }
        earlier = gap.getNorm();
      }
      RealVector way = new Krylov(section.derivative(point), gap).solveShifted(1e-3, MOST_VECTORS);
      RealVector next = step(way, gap.getNorm());
      boolean stalled = next.getNorm() > 0.5 * gap.getNorm() && next.getNorm() <= NEARLY_CLOSED;
      if (stalled || next.getNorm() >= gap.getNorm()) {
        break;
      }
      gap = next;
    }
    if (!(gap(point).getNorm() <= NEARLY_CLOSED)) {
      throw new NoOrbit("Newton's method did not close the orbit");
    }
    return this;
  }

  private RealVector gap(double[] from) {
    return section.between(from, map.apply(from));
  }

  /** Takes as much of a way as narrows the gap, and returns the new gap. */
  private RealVector step(RealVector way, double gap) {
    double longest = Math.min(1, LONGEST_STEP / section.largest(way));
    for (double share = longest; share > SHORTEST_SHARE * longest; share /= 2) {
      double[] trial = section.moved(point, share, way);
      try {
        RealVector next = gap(trial);
        if (next.getNorm() < gap) {
          point = trial;
          return next;
        }
      } catch (NoOrbit lost) {
        // A shorter step may stay inside the bar.
      }
    }
    return gap(point);
  }

  /** Returns the largest multipliers, as far as more vectors leave them in place. */
  List<Multiplier> multipliers() {
    UnaryOperator<RealVector> derivative = section.derivative(point);
    // A stir breaks the state off from its past. That jump would blur the differences until it has
    // left.
    RealVector start = section.stirring();
    for (int n = 0; n <= map.section / map.period; n++) {
      start = derivative.apply(start).unitVector();
    }
    Krylov krylov = new Krylov(derivative, start);
    boolean more = krylov.grow(8);
    List<Multiplier> settled = krylov.eigenvalues();
    for (List<Multiplier> before = settled; more && krylov.size() < MOST_VECTORS; ) {
      more = krylov.grow(Math.max(6, krylov.size() / 4));
      List<Multiplier> now = krylov.eigenvalues();
      List<Multiplier> earlier = before;
      settled = more ? now.stream().takeWhile(value -> isAmong(value, earlier)).toList() : now;
      if (settled.size() >= listed(now).size() && !settled.isEmpty()) {
        break;
      }
      before = now;
    }
    if (settled.isEmpty()) {
      throw new NoOrbit("the orbit was found, but its multipliers do not settle");
    }
    return listed(settled);
  }

  private static boolean isAmong(Multiplier value, List<Multiplier> others) {
    return others.stream()
        .anyMatch(
            other ->
                Math.hypot(value.real() - other.real(), value.imaginary() - other.imaginary())
                    <= SETTLED * Math.max(1, value.modulus()));
  }

  /** Keeps the first, and never parts a conjugate pair. */
  private static List<Multiplier> listed(List<Multiplier> all) {
    int count = 1;
    while (count < all.size()
        && (all.get(count - 1).imaginary() > 0
            || (count < MOST_LISTED && all.get(count).modulus() >= SMALLEST_LISTED))) {
      count++;
    }
    return all.subList(0, count);
  }
}
