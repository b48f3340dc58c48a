package org.stefan.controllers.internal.auto;

import org.stefan.controllers.internal.PeakFinder;

/** For a front that cannot be moved back: creeps up to the peak as {@code phase-safe} does. */
final class Climb {
  private static final int READINGS_PER_POINT = 4;
  private static final double LONGEST_STEP = 0.05;

  /** A point is closed early if a hot start drives the front this far. */
  private static final double WIDEST_POINT = 0.02;

  private final PeakFinder finder = new PeakFinder();
  private final Servo servo;
  private int readings;
  private double firstPosition;
  private double positionSum;
  private double valueSum;
  private double target = Double.NaN;

  Climb(Servo servo) {
    this.servo = servo;
  }

  /** Takes in a reading, and steers. Values count from the first of the run. */
  void read(double value) {
    firstPosition = readings++ == 0 ? servo.position() : firstPosition;
    positionSum += servo.position();
    valueSum += value;
    if (readings >= READINGS_PER_POINT || servo.position() - firstPosition > WIDEST_POINT) {
      finder.observe(positionSum / readings, valueSum / readings, readings, servo.noiseVariance());
      double step = finder.step(LONGEST_STEP);
      target = finder.anchor() + step;
      readings = 0;
      positionSum = 0;
      valueSum = 0;
    }
    servo.steer(peak(), servo.speed() / 6);
  }

  double peak() {
    return Double.isNaN(target) ? servo.position() : target;
  }
}
