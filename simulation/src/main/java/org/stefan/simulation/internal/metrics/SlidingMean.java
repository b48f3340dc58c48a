package org.stefan.simulation.internal.metrics;

import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.Segment;

/** Means of s and of u at the wall over the period that ends at a given time. */
final class SlidingMean {
  private final double period;
  private final History.Cursor cursor;

  /** Integrals from 0 to the start of the latest step. */
  private double headPosition;

  private double headWall;

  /** Integrals from 0 to {@code tailTime}, the start of the step in which the period begins. */
  private double tailPosition;

  private double tailWall;
  private double tailTime;

  double position;
  double wall;

  /** s(t) - s(t - period), which has the sign of the mean's speed. */
  double advance;

  SlidingMean(double period, History history) {
    this.period = period;
    cursor = history.cursor();
  }

  /** Evaluates the means at a time in the latest step, at least one period into the run. */
  void evaluate(Span now, double time) {
    double fraction = now.segment.fraction(time);
    if (period == 0) {
      position = now.position().value(fraction);
      wall = now.wall().value(fraction);
      return;
    }
    Segment tail = seek(time - period);
    double back = tail.fraction(time - period);
    double length = tail.end() - tail.start();
    position =
        (headPosition
                - tailPosition
                + now.length() * now.position().integral(fraction)
                - length * tail.integral(Span.POSITION, back))
            / period;
    wall =
        (headWall
                - tailWall
                + now.length() * now.wall().integral(fraction)
                - length * tail.integral(Span.WALL, back))
            / period;
    advance = now.position().value(fraction) - tail.value(Span.POSITION, back);
  }

  /** Moves past the latest step. */
  void leave(Span now) {
    headPosition += now.length() * now.position().integral(1);
    headWall += now.length() * now.wall().integral(1);
  }

  private Segment seek(double time) {
    Segment tail = cursor.find(tailTime);
    while (time < tail.start() && tailTime > 0) {
      tail = cursor.find(Math.nextDown(tailTime));
      shift(tail, -1);
      tailTime = tail.start();
    }
    while (time >= tail.end() && cursor.find(tail.end()).start() > tailTime) {
      shift(tail, 1);
      tailTime = tail.end();
      tail = cursor.find(tailTime);
    }
    return tail;
  }

  private void shift(Segment segment, double sign) {
    double length = sign * (segment.end() - segment.start());
    tailPosition += length * segment.integral(Span.POSITION, 1);
    tailWall += length * segment.integral(Span.WALL, 1);
  }
}
