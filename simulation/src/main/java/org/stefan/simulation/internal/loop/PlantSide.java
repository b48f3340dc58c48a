package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Event;
import org.stefan.api.Linearization;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.api.internal.Tolerant;
import org.stefan.api.internal.TunedLinearization;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The plant as the loop meets it. Its states are the plant's, and then the heat delivered ∫v dt,
 * against which the energy is checked.
 */
final class PlantSide {
  final Plant plant;

  /** The index of the heat delivered. */
  final int delivered;

  final int size;

  /**
   * How often the rates have been asked for. While it stands still, so does the plant's solution.
   */
  long trials;

  private final Experiment experiment;
  private final Medium medium;
  private final @Nullable Curve heldWall;
  private final boolean delayed;
  private final boolean ideal;
  private final IdealFront front;
  private final double tolerance;

  /** The held wall's temperature when it was last asked for. */
  private double lastHeld;

  /** Of a real plant, the Jacobian that was made for the step being tried. */
  private @Nullable TunedLinearization steering;

  PlantSide(RunParts parts) {
    plant = parts.plant();
    experiment = parts.experiment();
    medium = experiment.medium();
    heldWall = experiment.wallTemperature();
    delayed = DelayLine.resolvable(experiment.delay(), experiment.duration()) > 0;
    ideal = experiment.ideal();
    front = new IdealFront(plant, experiment);
    tolerance = Tolerant.of(parts.integrator());
    delivered = plant.stateSize();
    size = delivered + 1;
  }

  void initialize(double[] state) {
    plant.initialize(
        ideal ? experiment.initialInterface() : experiment.body().initialInterface(),
        experiment.initialProfile(),
        state);
  }

  /** Returns the plant's events. Those of the ideal plant's front are added to its own. */
  List<Event> events() {
    List<Event> events = new ArrayList<>(plant.events());
    if (ideal) {
      events.addAll(front.events());
    }
    return events;
  }

  /** Fills in this side's rates under the heater's flux v. */
  void rates(double time, double[] state, double flux, double[] rate) {
    trials++;
    if (front.unborn) {
      Arrays.fill(rate, 0, size, 0);
      return;
    }
    plant.rates(time, state, flux, rate);
    rate[delivered] = flux;
    if (steering != null && !steering.coversTrial(state)) {
      rate[0] = Double.NaN;
    }
  }

  Linearization newLinearization() {
    return plant.linearization().orElseGet(() -> new DenseLinearization(plant));
  }

  void linearize(Linearization linearization, double time, double[] state, double flux) {
    linearization.update(time, state, flux);
    steering = !ideal && linearization instanceof TunedLinearization tuned ? tuned : null;
  }

  /** Ends the trials of a step. */
  void settle() {
    steering = null;
  }

  void errorScales(double[] state, double[] scale) {
    plant.errorScales(state, scale);
    scale[delivered] = Double.POSITIVE_INFINITY;
  }

  /** Widens the scales to what a step can reach. Not for those of a Jacobian's differences. */
  void allowForNoise(double[] state, double[] scale) {
    if (heldWall != null && ideal && tolerance > 0) {
      double slack = front.noise(lastHeld, plant.interfacePosition(state)) / tolerance;
      for (int i = 0; slack > 1 && i < delivered; i++) {
        scale[i] *= slack;
      }
    }
  }

  /** Returns the heater's flux v, once the stages have been evaluated. */
  double wallFlux(Bus bus) {
    return delayed ? bus.now.arriving : undelayedFlux(bus);
  }

  /** Returns what v would be without a delay. A real plant holds its own wall, and is sent none. */
  double undelayedFlux(Bus bus) {
    if (heldWall == null) {
      return bus.actuator.gain * bus.sent();
    }
    lastHeld = heldWall.value(bus.now.time);
    return ideal && !front.unborn ? plant.fluxToHold(bus.state, medium.scaled(lastHeld)) : 0;
  }

  /** Returns a length over which the wall's flux spreads: s, or L where s may be 0. */
  double thickness(double[] state) {
    return ideal ? plant.interfacePosition(state) : experiment.length();
  }

  /** Returns u at the wall. */
  double wallValue(double time, double[] state, double flux) {
    if (heldWall != null) {
      return medium.scaled(heldWall.value(time));
    }
    return ideal ? plant.scaledTemperature(state, 0) : plant.wallValue(time, state, flux);
  }

  /** Returns the temperature at a distance x from the wall. */
  double temperature(double[] state, double x) {
    return medium.temperature(plant.scaledTemperatureAt(state, x));
  }

  /** Returns the body's latent and sensible heat E, in m. */
  double bodyEnergy(double position, double storedHeat) {
    return experiment.body().geometry().volume(position) + storedHeat;
  }

  /** Returns the energy that v has not brought: the surroundings' heat, and a seed's. */
  double exchangedHeat(double[] state) {
    return plant.exchangedHeat(state) + front.planted;
  }
}
