package org.stefan.controllers.internal.auto;

import org.stefan.controllers.internal.PeakFinder;

/** For a front that cannot be moved back: creeps up to the peak as {@code phase-safe} does. */
final class Climb {
  private static final int READINGS_PER_POINT = 4;
  private static final double LONGEST_STEP = 0.05;

  /** A point is closed early if a hot start drives the front this far. */
  private static final double WIDEST_POINT = 0.02;

  private final PeakFinder finder = new PeakFinder();
  private final PlantModel model;
  private final Servo servo;
  private int readings;
  private double firstPosition;
  private double positionSum;
  private double valueSum;
  private double target = Double.NaN;

  Climb(PlantModel model, Servo servo) {
    this.model = model;
    this.servo = servo;
  }

  /** Takes in a reading, and steers. Values count from the first of the run. */
  void read(double value) {
    firstPosition = readings++ == 0 ? model.position() : firstPosition;
    positionSum += model.position();
    valueSum += value;
    if (readings >= READINGS_PER_POINT || model.position() - firstPosition > WIDEST_POINT) {
      finder.observe(positionSum / readings, valueSum / readings, readings, model.frontVariance());
      target = finder.anchor() + finder.step(LONGEST_STEP);
      readings = 0;
      positionSum = 0;
      valueSum = 0;
    }
    servo.steer(peak(), servo.slowly(1 / 8.0, 3));
  }

  double peak() {
    return Double.isNaN(target) ? model.position() : target;
  }
}
