package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Equations;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.internal.model.RunParts;

/** The closed loop as equations: the plant's side, the feedback path and the delay line between. */
public final class Loop implements Equations {
  final RunParts parts;
  final PlantSide side;
  final Bus bus;
  final DelayLine line;
  final Feedback feedback;
  final int size;

  /** How many stretches have been entered. */
  long stretches;

  private final Breaks breaks;
  private final Block whole;
  private final List<Block> together;
  private final List<Block> inTurn;
  private final double[] initialState;
  private final Events events;
  private @Nullable StepSignals signals;
  private boolean restarted;
  private @Nullable Service<?> culprit;

  public Loop(RunParts parts) {
    this.parts = parts;
    side = new PlantSide(parts);
    bus = new Bus(parts, side);
    Stage[] stages = Stages.on(bus);
    line = new DelayLine(bus);
    feedback = new Feedback(bus, stages, line.horizon > 0);
    size = bus.layout.size;
    breaks = new Breaks(parts, line);
    PlantBlock plantBlock = new PlantBlock(this, side.newLinearization());
    whole = new CoupledBlock(this, plantBlock);
    together = List.of(whole);
    inTurn = List.of(plantBlock, new FeedbackBlock(this));
    initialState = new double[size];
    side.initialize(initialState);
    events = new Events(this, side.events());
  }

  /** Returns the state at t = 0. To be called once. */
  public double[] initialState() {
    double[] state = initialState.clone();
    feedback.initialize(line.at(0), state);
    if (!Arrays.stream(state).allMatch(Double::isFinite)) {
      blame();
      throw new StepFailure("the initial state is not finite");
    }
    return state;
  }

  /**
   * Starts a smooth stretch: takes the samples that are due, and fires the events that are, which
   * may change the state. Returns when the stretch ends.
   */
  public double enter(double time, double[] state) {
    double duration = parts.experiment().duration();
    restarted = true;
    stretches++;
    if (events.fireLocated(time, state)) {
      breaks.echo(time);
    }
    for (int round = 0; events.ending() == null; round++) {
      double next = breaks.after(time);
      if (next > duration - Breaks.fuzz(duration)) {
        next = time < duration ? duration : time + 4 * Breaks.fuzz(time);
      }
      line.enter(time, next, breaks.anyStated());
      feedback.sample(line.exactlyAt(time), state);
      if (!events.fireDue(time, state, round)) {
        return next;
      }
      breaks.echo(time);
    }
    return time;
  }

  /** Replaces the controller's command from a time on, or with NaN gives it back. Enter again. */
  public void impose(double time, double command) {
    bus.imposed = command / bus.actuator.gain;
    breaks.echo(time);
  }

  /** Notes a jump, which will be felt again after each lag. */
  void echo(double time) {
    breaks.echo(time);
  }

  /** Records a step up to the first event in it, and returns so much of it. */
  public Step accept(Step taken) {
    side.settle();
    StepSignals recorded = signals(taken);
    recorded.record(taken, restarted, events);
    Step step = events.cut(taken);
    if (step.end() < taken.end()) {
      if (step.end() - step.start() > lookBack()) {
        preview(step); // It reads its own past, which still has the shape of the whole step.
      }
      recorded.record(step, restarted, events);
    }
    events.pass();
    line.commit();
    recorded.finish(step, restarted);
    restarted = false;
    culprit = null;
    return step;
  }

  /** Returns the signals at the nodes of the step that was last accepted. */
  public StepSignals signals(Step step) {
    if (signals == null) {
      signals = new StepSignals(this, step.basis());
    }
    return signals;
  }

  public Events events() {
    return events;
  }

  @Override
  public void preview(Step trial) {
    signals(trial).record(trial, restarted, null);
  }

  /** Returns what the controller measures at the present time and state. */
  public Measurement measure(double time, double[] state) {
    feedback.observe(line.exactlyAt(time), state);
    return bus.seen;
  }

  /** Returns how often the command has been set, unless it is continuous. */
  public OptionalLong updates() {
    return bus.updates();
  }

  /** Returns the estimate of the last evaluation. */
  public Estimate estimate() {
    return bus.estimate;
  }

  /** Notes who is to blame if the rates just evaluated are not finite. */
  void blame(double[] rate) {
    double sum = 0;
    for (int i = side.size; i < size; i++) {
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
    side.errorScales(state, scale);
    side.allowForNoise(state, scale);
    feedback.errorScales(state, scale);
  }
}
