package org.stefan.simulation.internal.loop;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;
import org.stefan.simulation.internal.model.Experiment;

/** The loop's signals at the nodes of the latest step, for the delay line and the metrics. */
public final class StepSignals {
  /** s, in m. */
  public final double[] position;

  /** y, or 0 without a map. */
  public final double[] output;

  /** The heater's v, in m/s. */
  public final double[] flux;

  /** The v that crosses the wall, where that is not the heater's. */
  public final double @Nullable [] wallFlux;

  /** u at the wall, or 0 while there is no near phase. */
  public final double[] wall;

  /** u at the wall, whichever phase is there. */
  public final double[] surface;

  /** Of a real plant, the least u of the near phase where heat enters or leaves it. */
  public final double @Nullable [] lowest;

  /** Of a real plant, the largest u of the far phase there. */
  public final double[] highestBeyond;

  /** The v that is sent, before the delay; NaN with a probe, which would cost too much to ask. */
  public final double[] sent;

  private final boolean probed;
  private double sentTime;
  private final Loop loop;
  private final double[][] delayed;
  private final int last;
  private final int estimatorFrom;
  private boolean carried;
  private double energy;
  private double delivered;
  private double exchanged;

  StepSignals(Loop loop, StepBasis basis) {
    this.loop = loop;
    last = basis.size() - 1;
    estimatorFrom = loop.bus.layout.of(Service.ESTIMATOR).from;
    delayed = new double[loop.line.signals()][last + 1];
    position = new double[last + 1];
    output = new double[last + 1];
    flux = new double[last + 1];
    wall = new double[last + 1];
    sent = new double[last + 1];
    Experiment experiment = loop.parts.experiment();
    wallFlux = experiment.hasOwnWallFlux() ? new double[last + 1] : null;
    surface = experiment.ideal() ? wall : new double[last + 1];
    lowest = experiment.ideal() ? null : new double[last + 1];
    highestBeyond = new double[last + 1];
    probed = loop.parts.part(Service.PROBE).isPresent();
  }

  /** Returns E at the end of the step. */
  public double energy() {
    return energy;
  }

  /** Returns the time of the last of {@link #sent}: at a break, just before the end of the step. */
  public double sentTime() {
    return sentTime;
  }

  /** Returns ∫v dt up to the end of the step. */
  public double delivered() {
    return delivered;
  }

  /** Returns the heat that has come from the surroundings, up to the end of the step. */
  public double exchanged() {
    return exchanged;
  }

  /** Evaluates the feedback at the nodes of a step or a trial, and gives it to the delay line. */
  void record(Step step, boolean restarted, @Nullable Events events) {
    if (!carried) {
      carryOver();
    }
    Bus bus = loop.bus;
    DelayLine line = loop.line;
    for (int node = 0; node <= last; node++) {
      delayed[DelayLine.SENT][node] = step.state(node)[bus.layout.sent];
      if (bus.bounded) {
        delayed[line.bounds + 2][node] = step.state(node)[bus.layout.safety.from];
      }
      for (int i = line.estimatorStates; i < delayed.length; i++) {
        delayed[i][node] = step.state(node)[estimatorFrom + i - line.estimatorStates];
      }
    }
    // The commands of a step longer than the horizon or the window depend on its own states.
    if (step.end() - step.start() > line.feedbackLookBack()) {
      line.put(step, delayed);
    }
    for (int node = restarted ? 0 : 1; node <= last; node++) {
      loop.feedback.observe(line.at(step.time(node)), step.state(node), events != null);
      position[node] = bus.truth.interfacePosition();
      output[node] = bus.truth.outputOrZero();
      delayed[DelayLine.POSITION][node] = bus.seen.positionForProbe();
      delayed[DelayLine.COMMAND][node] = bus.command + bus.offset;
      for (int i = 0; i < bus.probeSlice.state.length; i++) {
        delayed[DelayLine.PROBE_STATES + i][node] = bus.probeSlice.state[i];
      }
      if (bus.bounded) {
        delayed[line.bounds][node] = bus.floor;
        delayed[line.bounds + 1][node] = bus.ceiling;
      }
      if (events != null) {
        flux[node] = loop.side.wallFlux(bus);
        sent[node] = probed ? Double.NaN : bus.actuator.gain * bus.sent();
        sentTime = bus.now.time;
        events.read(node, last + 1);
      }
    }
    line.put(step, delayed);
  }

  /** Adds what only the metrics need, once the step is accepted. */
  void finish(Step step, boolean restarted) {
    boolean readsItself = loop.line.delay > 0 && step.end() - step.start() > loop.line.delay;
    for (int node = restarted ? 0 : 1; node <= last; node++) {
      if (readsItself) {
        flux[node] = loop.line.at(step.time(node)).arriving;
      }
      double time = loop.line.shown(step.time(node));
      wall[node] = loop.side.wallValue(time, step.state(node), flux[node]);
      if (lowest != null) {
        readBody(node, time, step.state(node), lowest);
      }
    }
    energy = loop.side.plant.bodyAndHeaterEnergy(step.state(last));
    delivered = step.state(last)[loop.side.delivered];
    exchanged = loop.side.exchangedHeat(step.state(last));
    carried = false;
  }

  private void readBody(int node, double time, double[] state, double[] near) {
    Plant plant = loop.side.plant;
    surface[node] = wall[node];
    wall[node] = position[node] > 0 ? wall[node] : 0;
    near[node] = -plant.nearExcursion(time, state, flux[node]);
    highestBeyond[node] = plant.farExcursion(time, state, flux[node]);
    if (wallFlux != null) {
      wallFlux[node] = plant.wallFlux(time, state, flux[node]);
    }
  }

  /** A step starts where the last one ended. */
  private void carryOver() {
    for (double[] signal : delayed) {
      signal[0] = signal[last];
    }
    position[0] = position[last];
    output[0] = output[last];
    flux[0] = flux[last];
    wall[0] = wall[last];
    sent[0] = sent[last];
    surface[0] = surface[last];
    highestBeyond[0] = highestBeyond[last];
    if (lowest != null) {
      lowest[0] = lowest[last];
    }
    if (wallFlux != null) {
      wallFlux[0] = wallFlux[last];
    }
    carried = true;
  }
}
