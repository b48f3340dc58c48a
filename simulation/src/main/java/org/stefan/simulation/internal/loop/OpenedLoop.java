package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import org.stefan.simulation.Dynamics;

/** The loop cut open at the delay line, whose outputs become inputs. */
public final class OpenedLoop implements Dynamics {
  private final Loop loop;
  private final double[] start;
  private final DelayedInputs inputs = new DelayedInputs();

  public OpenedLoop(Loop loop, double time, double[] state) {
    this.loop = loop;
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
}
