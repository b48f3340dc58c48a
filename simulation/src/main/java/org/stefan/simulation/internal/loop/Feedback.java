package org.stefan.simulation.internal.loop;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Estimator;
import org.stefan.api.Measurement;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.api.StaticMap;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The path from the plant's state to the command: map, estimator, controller and probe. It is the
 * true {@link Measurement}, which they see directly or through {@link Sensors}. Its states are
 * theirs, followed by ∫U.
 */
final class Feedback implements Measurement {
  private static final Estimator NO_ESTIMATOR = (now, state, rate, result) -> {};

  final int from;
  final int sent;
  final Estimate estimate = new Estimate();
  final Slice probeSlice;
  final Slice estimatorSlice;

  private final RunParts parts;
  private final Plant plant;
  private final @Nullable StaticMap map;
  private final ProbingSignal probe;
  private final Estimator estimator;
  private final Controller controller;
  private final Slice controllerSlice;
  private final Clock estimatorClock;
  private final Clock controllerClock;
  private final Clock holdClock;
  private final boolean predicts;
  private final Actuator actuator;
  private final @Nullable Sensors sensors;
  private final Measurement seen;

  private DelayedInputs moment = new DelayedInputs();
  private double[] state = new double[0];
  private double position;
  private double heat;
  private double output;
  private double inFlight;
  private double asked;
  private double command;

  Feedback(RunParts parts, int from, DelayLine line) {
    this.parts = parts;
    this.from = from;
    predicts = line.horizon > 0;
    actuator = line.actuator;
    plant = parts.plant();
    map = parts.map();
    probe = parts.probe();
    estimator = Objects.requireNonNullElse(parts.estimator(), NO_ESTIMATOR);
    controller = parts.controller();
    probeSlice = new Slice(probe, from);
    estimatorSlice = new Slice(estimator, probeSlice.to);
    controllerSlice = new Slice(controller, estimatorSlice.to);
    sent = controllerSlice.to;
    estimatorClock = new Clock(RunParts.periodOf(estimator));
    controllerClock = new Clock(RunParts.periodOf(controller));
    holdClock = new Clock(parts.conditions().samplePeriod());
    sensors = parts.conditions().ideal() ? null : new Sensors(parts, this);
    seen = sensors == null ? this : sensors;
  }

  /** Sets the parts' states, given the plant's. */
  void initialize(DelayedInputs start, double[] all) {
    for (Slice slice : List.of(probeSlice, estimatorSlice, controllerSlice)) {
      measureAnew(start, all, true);
      slice.initialize(seen, all);
    }
  }

  /** Calls the sampled parts that are due. */
  void sample(DelayedInputs now, double[] all) {
    boolean reading = holdClock.tick(now.time);
    measureAnew(now, all, reading);
    boolean estimating = estimatorClock.tick(now.time);
    boolean commanding = controllerClock.continuous ? reading : controllerClock.tick(now.time);
    if (estimating || (commanding && estimatorClock.continuous)) {
      estimator.estimate(seen, estimatorSlice.state, estimatorSlice.rate, estimate);
    }
    if (commanding) {
      asked = controller.command(seen, estimate, controllerSlice.state, controllerSlice.rate);
    }
    if (reading || holdClock.continuous) {
      command = asked;
    }
  }

  /** Works out the command, and fills in the rates of this side's states. */
  void evaluate(DelayedInputs now, double[] all, double[] rate) {
    measure(now, all);
    if (estimatorClock.continuous) {
      estimator.estimate(seen, estimatorSlice.state, estimatorSlice.rate, estimate);
    }
    if (controllerClock.continuous) {
      asked = controller.command(seen, estimate, controllerSlice.state, controllerSlice.rate);
      command = holdClock.continuous ? asked : command;
    }
    probe.rates(seen, estimate, probeSlice.state, probeSlice.rate);
    probeSlice.storeRates(rate);
    estimatorSlice.storeRates(rate);
    controllerSlice.storeRates(rate);
    rate[sent] = actuator.limited ? actuator.commandApplied(command, probeFlux()) : command;
  }

  /** Measures at the start of a stretch, which is when noise is drawn and a hold is renewed. */
  private void measureAnew(DelayedInputs now, double[] all, boolean reading) {
    if (sensors != null && (reading || holdClock.continuous)) {
      sensors.draw(now.time);
    }
    measure(now, all);
    if (sensors != null && reading) {
      sensors.read(all);
    }
  }

  private void measure(DelayedInputs now, double[] all) {
    moment = now;
    state = all;
    position = plant.interfacePosition(all);
    heat = plant.storedHeat(all);
    output = map == null ? 0 : map.value(position, now.time);
    inFlight = predicts ? all[sent] - now.sentBefore : 0;
    probeSlice.load(all);
    estimatorSlice.load(all);
    controllerSlice.load(all);
    if (sensors != null && holdClock.continuous) {
      sensors.read(all);
    }
  }

  /** Returns U, as of the last evaluation. */
  double command() {
    return command;
  }

  /** Returns S, as of the last evaluation. */
  double probeFlux() {
    return probe.flux(moment, positionForProbe(), probeSlice.state);
  }

  /** Returns the s from which the probe makes its flux, as of the last evaluation. */
  double positionForProbe() {
    return sensors == null ? position : sensors.positionAt(moment);
  }

  /** Returns y as of the last evaluation, or 0 without a map. */
  double outputOrZero() {
    return output;
  }

  void errorScales(double[] all, double[] scale) {
    probeSlice.errorScales(all, scale);
    estimatorSlice.errorScales(all, scale);
    controllerSlice.errorScales(all, scale);
    scale[sent] = parts.experiment().length();
  }

  /** Returns the first part of the last evaluation that made finite input into something else. */
  @Nullable Service<?> culprit() {
    if (!(position > 0) || !Double.isFinite(position + heat + inFlight)) {
      return null;
    }
    if (!Double.isFinite(output)) {
      return Service.MAP;
    }
    if (!Double.isFinite(estimate.gradient() + estimate.hessian()) || !estimatorSlice.finite()) {
      return Service.ESTIMATOR;
    }
    if (!Double.isFinite(probeFlux() + excessHeat())) {
      return Service.PROBE;
    }
    if (!Double.isFinite(command) || !controllerSlice.finite()) {
      return Service.CONTROLLER;
    }
    return probeSlice.finite() ? null : Service.PROBE;
  }

  @Override
  public double time() {
    return moment.time;
  }

  @Override
  public double sine() {
    return moment.sine;
  }

  @Override
  public double cosine() {
    return moment.cosine;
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
    return heat - probe.storedHeat(moment, probeSlice.state);
  }

  @Override
  public double heatInFlight() {
    return inFlight;
  }

  @Override
  public double temperature(double x) {
    return temperature(state, x);
  }

  /** Returns the true temperature at x, for any state of the plant. */
  double temperature(double[] of, double x) {
    double fraction = x / plant.interfacePosition(of);
    return parts
        .experiment()
        .medium()
        .temperature(fraction >= 1 ? 0 : plant.scaledTemperature(of, Math.max(0, fraction)));
  }

  @Override
  public double probeAmplitude() {
    return probe.amplitude(probeSlice.state);
  }

  @Override
  public double earlierState(int index) {
    if (moment.earlier.length == 0) {
      throw new IllegalStateException("there are no earlier states: the estimator has no window");
    }
    return moment.earlier[index];
  }
}
