package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Event;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Plant;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The plant as the loop meets it. Its states are the plant's, and then the heat delivered ∫v dt,
 * against which the energy is checked.
 */
final class PlantSide {
  /** Below this share of the bar the layer has vanished. */
  private static final double THINNEST = 1e-6;

  final Plant plant;

  /** The index of the heat delivered. */
  final int delivered;

  final int size;
  private final Experiment experiment;
  private final Medium medium;
  private final @Nullable Curve heldWall;
  private final boolean delayed;

  PlantSide(RunParts parts) {
    plant = parts.plant();
    experiment = parts.experiment();
    medium = experiment.medium();
    heldWall = experiment.wallTemperature();
    delayed = DelayLine.resolvable(experiment.delay(), experiment.duration()) > 0;
    delivered = plant.stateSize();
    size = delivered + 1;
  }

  void initialize(double[] state) {
    plant.initialize(experiment.initialInterface(), experiment.initialProfile(), state);
  }

  /** Returns the plant's events, and those that end a run at either end of the bar. */
  List<Event> events(double[] initialState) {
    double length = experiment.length();
    double thinnest = Math.min(THINNEST * length, plant.interfacePosition(initialState) / 2);
    List<Event> events = new ArrayList<>(plant.events());
    events.add(
        Event.when("melted-through", (now, state) -> now.interfacePosition() - length)
            .stopping(
                Event.Ending.MELTED_THROUGH,
                "the interface reached the end of the bar, " + Numbers.brief(length) + " m"));
    events.add(
        Event.when("vanished", (now, state) -> thinnest - now.interfacePosition())
            .stopping(
                Event.Ending.VANISHED,
                "the interface came back to the wall: the "
                    + (medium.freezing() ? "solid melted" : "liquid froze")
                    + " away"));
    return events;
  }

  /** Fills in this side's rates under a wall flux v. */
  void rates(double time, double[] state, double flux, double[] rate) {
    plant.rates(state, flux, rate);
    rate[delivered] = flux;
  }

  void errorScales(double[] state, double[] scale) {
    plant.errorScales(state, scale);
    scale[delivered] = Double.POSITIVE_INFINITY;
  }

  /** Returns the wall flux v, once the stages have been evaluated. */
  double wallFlux(Bus bus) {
    return delayed ? bus.now.arriving : undelayedFlux(bus);
  }

  /** Returns what v would be without a delay. */
  double undelayedFlux(Bus bus) {
    return heldWall == null
        ? bus.actuator.gain * bus.sent()
        : plant.fluxToHold(bus.state, medium.scaled(heldWall.value(bus.now.time)));
  }

  /** Returns u at the wall. */
  double wallValue(double time, double[] state) {
    return heldWall == null
        ? plant.scaledTemperature(state, 0)
        : medium.scaled(heldWall.value(time));
  }

  /** Returns the temperature at a distance x from the wall. */
  double temperature(double[] state, double x) {
    double fraction = x / plant.interfacePosition(state);
    return medium.temperature(
        fraction >= 1 ? 0 : plant.scaledTemperature(state, Math.max(0, fraction)));
  }
}
