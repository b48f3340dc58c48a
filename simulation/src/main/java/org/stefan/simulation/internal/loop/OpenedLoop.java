package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import org.stefan.api.Service;
import org.stefan.api.internal.LoopMemory;
import org.stefan.simulation.Dynamics;
import org.stefan.simulation.internal.history.PastGrid;

/** The loop cut open at the delay line, whose outputs become inputs. */
public final class OpenedLoop implements Dynamics, LoopMemory {
  /** Moves a run that has taken no step. */
  @FunctionalInterface
  public interface Mover {
    /** Calls the action, which fills the delay line, and then takes the state and goes on. */
    void move(double time, double[] state, Runnable fill);
  }

  private final Loop loop;
  private final Mover mover;
  private final double opened;
  private final double[] start;
  private final DelayedInputs inputs = new DelayedInputs();

  public OpenedLoop(Loop loop, double time, double[] state, Mover mover) {
    this.loop = loop;
    this.mover = mover;
    opened = time;
    start = state.clone();
    inputs.copy(loop.line.exactlyAt(time));
  }

  @Override
  public double[] state() {
    return start.clone();
  }

  @Override
  public double[] errorScales(double[] state) {
    double[] scale = new double[loop.size];
    loop.errorScales(state, scale);
    return scale;
  }

  @Override
  public double rates(double time, double[] state, double flux, double inFlight, double[] rate) {
    int sent = loop.bus.layout.sent;
    inputs.set(time, loop.parts.probe().frequency());
    inputs.arriving = flux;
    inputs.expected = flux / loop.bus.actuator.gain;
    inputs.sentBefore = state[sent] - inFlight;
    loop.feedback.evaluate(inputs, state, rate);
    loop.side.rates(time, state, flux, rate);
    Arrays.fill(rate, loop.side.delivered, loop.side.size, 0);
    rate[sent] = 0;
    return loop.bus.command;
  }

  @Override
  public double memory() {
    return loop.line.history.window();
  }

  @Override
  public double[][] past(int pieces) {
    return PastGrid.read(loop.line.history, loop.line.signals(), opened, pieces);
  }

  @Override
  public int stateOf(int signal) {
    int remembered = signal - loop.line.estimatorStates;
    if (remembered >= 0) {
      return loop.bus.layout.of(Service.ESTIMATOR).from + remembered;
    }
    if (loop.bus.bounded && signal == loop.line.bounds + 2) {
      return loop.bus.layout.safety.from;
    }
    return signal == DelayLine.SENT ? loop.bus.layout.sent : -1;
  }

  @Override
  public void resume(double time, double[] state, double[][] past) {
    boolean fits =
        past.length == 0
            ? time == 0 || memory() == 0
            : past.length == loop.line.signals() && time >= memory();
    if (state.length != loop.size || !fits || !(time >= 0)) {
      throw new IllegalArgumentException(
          "the state or the past does not fit this loop at this time");
    }
    mover.move(
        time,
        state,
        () -> {
          loop.line.replacePast(past, time);
          loop.echo(time);
        });
  }
}
