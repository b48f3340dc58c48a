package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Equations;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The closed loop as equations. The states are the plant's, the heat delivered ∫v dt (against which
 * the energy is checked), and then those of the {@link Feedback}.
 */
public final class Loop implements Equations {
  final RunParts parts;
  final Plant plant;
  final DelayLine line;
  final Feedback feedback;
  final int delivered;
  final int size;

  private final @Nullable Curve heldWall;
  private final Breaks breaks;
  private final Block whole;
  private final List<Block> together;
  private final List<Block> inTurn;
  private final double[] scratch;
  private @Nullable StepSignals nodes;
  private boolean restarted;
  private @Nullable Service<?> culprit;

  public Loop(RunParts parts) {
    this.parts = parts;
    plant = parts.plant();
    heldWall = parts.experiment().wallTemperature();
    line = new DelayLine(parts);
    delivered = plant.stateSize();
    feedback = new Feedback(parts, delivered + 1, line);
    size = feedback.sent + 1;
    scratch = new double[size];
    breaks = new Breaks(parts, line.delay, line.horizon, line.window);
    PlantBlock plantBlock = new PlantBlock(this);
    whole = new CoupledBlock(this, plantBlock);
    together = List.of(whole);
    inTurn = List.of(plantBlock, new FeedbackBlock(this));
  }

  /** Returns the state at t = 0. */
  public double[] initialState() {
    double[] state = new double[size];
    plant.initialize(
        parts.experiment().initialInterface(), parts.experiment().initialProfile(), state);
    feedback.initialize(line.at(0), state);
    if (!Arrays.stream(state).allMatch(Double::isFinite)) {
      blame();
      throw new StepFailure("the initial state is not finite");
    }
    return state;
  }

  /** Starts a smooth stretch, takes the samples that are due, and returns when the stretch ends. */
  public double enter(double time, double[] state) {
    double duration = parts.experiment().duration();
    double next = breaks.after(time);
    if (next > duration - Breaks.fuzz(duration)) {
      next = time < duration ? duration : time + 4 * Breaks.fuzz(time);
    }
    line.enter(time, next);
    feedback.sample(line.at(time), state);
    restarted = true;
    return next;
  }

  /** Records an accepted step, and returns the signals at its nodes. */
  public StepSignals accept(Step step) {
    preview(step);
    line.commit();
    StepSignals signals = Objects.requireNonNull(nodes);
    signals.finish(step, restarted);
    restarted = false;
    culprit = null;
    return signals;
  }

  @Override
  public void preview(Step trial) {
    if (nodes == null) {
      nodes = new StepSignals(this, trial.basis());
    }
    nodes.record(trial, restarted);
  }

  /** Returns the wall flux v, after the feedback has been evaluated at the same state. */
  double wallFlux(DelayedInputs now, double[] state) {
    return line.delay > 0 ? now.arriving : undelayedFlux(now, state);
  }

  double undelayedFlux(DelayedInputs now, double[] state) {
    return heldWall == null
        ? line.actuator.deliver(feedback.command() + feedback.probeFlux())
        : plant.fluxToHold(state, parts.experiment().medium().scaled(heldWall.value(now.time)));
  }

  /** Returns u at the wall. */
  double wallValue(double time, double[] state) {
    return heldWall == null
        ? plant.scaledTemperature(state, 0)
        : parts.experiment().medium().scaled(heldWall.value(time));
  }

  /** Evaluates the feedback for its signals, not its rates. */
  void observe(DelayedInputs now, double[] state) {
    feedback.evaluate(now, state, scratch);
  }

  /** Notes who is to blame if the rates just evaluated are not finite. */
  void blame(double[] rate) {
    double sum = 0;
    for (int i = feedback.from; i < size; i++) {
      sum += rate[i];
    }
    if (!Double.isFinite(sum)) {
      blame();
    }
  }

  void blame() {
    culprit = culprit != null ? culprit : feedback.culprit();
  }

  /** Returns the part that gave a value that is not finite since the last accepted step, if any. */
  public Optional<Service<?>> culprit() {
    return Optional.ofNullable(culprit);
  }

  @Override
  public Block whole() {
    return whole;
  }

  @Override
  public List<Block> blocks(double step) {
    return step <= line.delay * (1 + 1e-9) ? inTurn : together;
  }

  @Override
  public double lookBack() {
    return line.lookBack();
  }

  @Override
  public void errorScales(double[] state, double[] scale) {
    plant.errorScales(state, scale);
    scale[delivered] = Double.POSITIVE_INFINITY;
    feedback.errorScales(state, scale);
  }
}
