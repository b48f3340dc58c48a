package org.stefan.simulation.internal.loop;

/**
 * A sine and a cosine together, to about one unit of round-off: the nearest of a table's angles,
 * turned by a short series. The JDK's two calls cost a twentieth of a time step.
 */
final class Turn {
  private static final int ANGLES = 256;

  /** 2π / ANGLES in three pieces, of which the first two multiply a count without rounding. */
  private static final double HIGH = (float) (2 * Math.PI / ANGLES);

  private static final double MIDDLE = (float) (2 * Math.PI / ANGLES - HIGH);
  private static final double LOW =
      2 * Math.PI / ANGLES - HIGH - MIDDLE + 2 * Math.sin(Math.PI) / ANGLES;

  /** Beyond this the count would have more than the 29 bits that the pieces leave. */
  private static final double LARGEST = 1e7;

  private static final double[] TABLE = new double[2 * ANGLES];

  static {
    for (int i = 0; i < ANGLES; i++) {
      double near = i * HIGH;
      double rest = i * (MIDDLE + LOW);
      TABLE[2 * i] = Math.sin(near) + rest * (Math.cos(near) - rest / 2 * Math.sin(near));
      TABLE[2 * i + 1] = Math.cos(near) - rest * (Math.sin(near) + rest / 2 * Math.cos(near));
    }
  }

  private Turn() {}

  static void set(DelayedInputs inputs, double angle) {
    if (!(angle >= 0 && angle < LARGEST)) {
      inputs.sine = Math.sin(angle);
      inputs.cosine = Math.cos(angle);
      return;
    }
    int count = (int) (angle * (ANGLES / (2 * Math.PI)) + 0.5);
    double x = angle - count * HIGH - count * MIDDLE - count * LOW;
    double x2 = x * x;
    double sine = x - x * x2 * (1.0 / 6 - x2 * (1.0 / 120));
    double versine = x2 * (0.5 - x2 * (1.0 / 24 - x2 * (1.0 / 720)));
    double nearSine = TABLE[2 * (count & (ANGLES - 1))];
    double nearCosine = TABLE[2 * (count & (ANGLES - 1)) + 1];
    inputs.sine = nearSine + (nearCosine * sine - nearSine * versine);
    inputs.cosine = nearCosine - (nearSine * sine + nearCosine * versine);
  }
}
