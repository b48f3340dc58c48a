package org.stefan.simulation.internal.loop;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.StaticMap;

/** The plant as it is: where the feedback path starts. */
final class TrueView extends View {
  private final Bus bus;
  private final PlantSide side;
  private final Plant plant;
  private final @Nullable StaticMap map;
  private final ProbingSignal probe;
  private double position;
  private double heat;
  private double output;
  private double inFlight;

  TrueView(Bus bus, PlantSide side) {
    this.bus = bus;
    this.side = side;
    plant = bus.parts.plant();
    map = bus.parts.map();
    probe = bus.parts.probe();
  }

  /** Reads the bus's state, or recalls it if the plant's part of this step is already solved. */
  void measure(double heatInFlight, boolean solved) {
    DelayedInputs now = bus.now;
    inFlight = heatInFlight;
    if (solved && now.measuredAfter == side.trials && now.firstState == bus.state[0]) {
      position = now.position;
      heat = now.heat;
      output = now.output;
      return;
    }
    position = plant.interfacePosition(bus.state);
    heat = plant.storedHeat(bus.state);
    output = map == null ? 0 : map.value(position, now.time);
    if (solved) {
      now.measuredAfter = side.trials;
      now.firstState = bus.state[0];
      now.position = position;
      now.heat = heat;
      now.output = output;
    }
  }

  @Override
  double nearHeat() {
    return plant.nearEnergy(bus.state) - side.bodyEnergy(position, 0);
  }

  /** Returns y, or 0 without a map. */
  double outputOrZero() {
    return output;
  }

  @Override
  double positionForProbe() {
    return position;
  }

  @Override
  public double time() {
    return bus.now.time;
  }

  @Override
  public double sine() {
    return bus.now.sine;
  }

  @Override
  public double cosine() {
    return bus.now.cosine;
  }

  @Override
  public double output() {
    if (map == null) {
      throw new IllegalStateException("there is no output y: the scenario has no map");
    }
    return output;
  }

  @Override
  public double interfacePosition() {
    return position;
  }

  @Override
  public double storedHeat() {
    return heat;
  }

  @Override
  public double excessHeat() {
    return heat - probe.storedHeat(bus.now, bus.probeSlice.state);
  }

  @Override
  public double heatInFlight() {
    return inFlight;
  }

  @Override
  public double temperature(double x) {
    return side.temperature(bus.state, x);
  }

  @Override
  public double probeAmplitude() {
    return probe.amplitude(bus.probeSlice.state);
  }

  @Override
  public double earlierState(int index) {
    if (bus.now.earlier.length == 0) {
      throw new IllegalStateException("there are no earlier states: the estimator has no window");
    }
    return bus.now.earlier[index];
  }

  @Override
  public double wallSpeed() {
    if (bus.evaluating) {
      throw new IllegalStateException("the flux at the wall is known only to events and observers");
    }
    return side.wallFlux(bus);
  }

  /** Returns the temperature at x for another state of the plant. */
  double temperature(double[] state, double x) {
    return side.temperature(state, x);
  }
}
