package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Estimate;
import org.stefan.api.Event;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.simulation.internal.model.RunParts;

/** What the stages pass along at one instant. Speeds are in the units of the assumed material. */
final class Bus {
  /** An event of a stage, whose condition and change read the bus. */
  record StageEvent(Service<?> owner, Event event) {}

  /** Keeps round-off from raising events while two speeds rest on each other. Over α/L. */
  private static final double DEAD_BAND = 1e-10;

  final RunParts parts;
  final PlantSide side;
  final Layout layout;
  final Actuator actuator;
  final TrueView truth;
  final Slice probeSlice;
  final Estimate estimate = new Estimate();

  /** Added by stages when they are built. */
  final List<StageEvent> events = new ArrayList<>();

  /** Ticks when the sensors are read and the command is renewed. */
  final Clock readings;

  /** What the next stage to be built will see. A stage that changes the view sets it. */
  View seen;

  /** Set by a stage, when it is built, that will give a finite floor and ceiling. */
  boolean bounded;

  /** Set by a stage, when it is built, that will ask for {@link #expectedSpeed}. */
  boolean replays;

  /** Set by the observer's stage, for the one that takes its rates. */
  @Nullable ObserverStage observer;

  /** The time, and what the delay line holds for it. */
  DelayedInputs now = new DelayedInputs();

  double[] state = new double[0];

  /** Whether the stages are at work, so that the command is not yet known. */
  boolean evaluating;

  /** U. */
  double command;

  /** A command from outside, which replaces the controller's; otherwise NaN. */
  double imposed = Double.NaN;

  /** What is sent beside U and S. Like S, it does not count as heat in flight. */
  double offset;

  /** Limits on the sum that is sent. The floor prevails. */
  double floor = Double.NEGATIVE_INFINITY;

  double ceiling = Double.POSITIVE_INFINITY;

  private final ProbingSignal probe;
  private @Nullable Stage lastHold;
  private double lastUpdate = Double.NaN;
  private long updates;

  Bus(RunParts parts, PlantSide side) {
    this.parts = parts;
    this.side = side;
    layout = new Layout(parts, side.size);
    actuator = new Actuator(parts.conditions(), parts.experiment().medium());
    probe = parts.probe();
    probeSlice = layout.of(Service.PROBE);
    readings = new Clock(parts.conditions().samplePeriod());
    truth = new TrueView(this, side);
    seen = truth;
    for (double limit : actuator.limits()) {
      locateCorners("flux-limit", () -> wanted() - limit);
    }
  }

  /** The flux has a corner wherever a gap changes sign, and a step across one loses its order. */
  void locateCorners(String name, DoubleSupplier gap) {
    double band = DEAD_BAND * typicalSpeed();
    for (int sign : new int[] {1, -1}) {
      Event corner = Event.when(name, (now, state) -> sign * gap.getAsDouble() - band).unlisted();
      events.add(new StageEvent(Service.CONTROLLER, corner));
    }
  }

  /** Returns S. */
  double probeFlux() {
    return probe.flux(now, seen.positionForProbe(), probeSlice.state);
  }

  /** Returns α/L of the assumed material, in m/s. */
  double typicalSpeed() {
    return parts.conditions().assumedMedium().diffusivity() / parts.experiment().length();
  }

  /** For a stage that holds the command, when it is built. The last such stage's updates count. */
  void countUpdatesOf(Stage hold) {
    lastHold = hold;
  }

  /** Notes that a stage has renewed the command that it holds. */
  void updated(Stage hold) {
    double end = parts.experiment().duration();
    if (hold.equals(lastHold) && now.time != lastUpdate && now.time < end - Breaks.fuzz(end)) {
      lastUpdate = now.time;
      updates++;
    }
  }

  /** Returns how often the command has been set, unless it is continuous. */
  OptionalLong updates() {
    return lastHold == null ? OptionalLong.empty() : OptionalLong.of(updates);
  }

  /** Returns what would be sent if there were no limit. */
  double wanted() {
    return command + offset + probeFlux();
  }

  /** Returns what is sent, after every limit. */
  double sent() {
    return limited(wanted());
  }

  /** Returns the U that would have given the flux really sent, which is what predictors need. */
  double commandApplied() {
    if (!bounded && !actuator.limited) {
      return command;
    }
    double total = wanted();
    return command + (limited(total) - total);
  }

  double limited(double total) {
    return actuator.limit(bounded ? Actuator.between(floor, total, ceiling) : total);
  }

  /** Returns what was sent an assumed delay ago. Without one, the command must be complete. */
  double expectedSpeed() {
    if (!replays) {
      throw new IllegalStateException("the flux at the wall is known only with an observer");
    }
    if (!Double.isNaN(now.expected)) {
      return now.expected;
    }
    if (evaluating) {
      throw new IllegalStateException("without a delay, the flux is known only after the command");
    }
    return sent();
  }
}
