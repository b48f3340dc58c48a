package org.stefan.simulation.internal.loop;

/** The true ds/dt of any solver: the change of s along the plant's own rates. */
final class Speedometer {
  /** The largest change of a state, over its scale. Most solvers' s is linear in their states. */
  private static final double REACH = 1e-3;

  private final Bus bus;
  private final PlantSide side;
  private final double[] rate;
  private final double[] moved;

  Speedometer(Bus bus) {
    this.bus = bus;
    side = bus.side;
    rate = new double[side.size];
    moved = new double[side.size];
  }

  double read() {
    if (bus.evaluating) {
      throw new IllegalStateException(
          "the interface's speed is known only to the observer's rates");
    }
    side.rates(bus.now.time, bus.state, side.wallFlux(bus), rate);
    side.errorScales(bus.state, moved);
    double fastest = 0;
    for (int i = 0; i < side.delivered; i++) {
      fastest = Math.max(fastest, Math.abs(rate[i]) / moved[i]);
    }
    double time = REACH / fastest;
    return time < Double.MAX_VALUE ? (positionAfter(time) - positionAfter(-time)) / (2 * time) : 0;
  }

  private double positionAfter(double time) {
    for (int i = 0; i < side.delivered; i++) {
      moved[i] = bus.state[i] + time * rate[i];
    }
    return side.plant.interfacePosition(moved);
  }
}
