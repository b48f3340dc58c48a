package org.stefan.simulation.internal.loop;

/** Tells when a sampled part is due: once at each multiple of its period. */
final class Clock {
  final boolean continuous;
  private final double period;
  private long ticks;
  private double lastTick = Double.NaN;

  /** Takes infinity for a continuous part, which is never due. */
  Clock(double period) {
    this.period = period;
    continuous = Double.isInfinite(period);
  }

  boolean tick(double time) {
    if (continuous || time + Breaks.fuzz(time) < ticks * period) {
      return false;
    }
    ticks++;
    lastTick = time;
    return true;
  }

  boolean tickedAt(double time) {
    return time == lastTick;
  }
}
