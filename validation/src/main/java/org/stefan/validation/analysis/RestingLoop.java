package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stefan.api.Controller;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.simulation.Dynamics;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** The average loop at its start, cut open: the flux and the heat in flight are inputs. */
final class RestingLoop {
  private static final int SETTLING_ROUNDS = 6;

  private final Run run;
  private final Dynamics dynamics;
  private final double[] rest;

  /** Takes an average scenario that starts at rest. */
  RestingLoop(Stefan stefan, Scenario resting) {
    run = stefan.prepare(resting.without("integrator")).start();
    if (run.ended()) {
      throw Refusal.of(
          resting, "", "the loop cannot start at the optimizer: " + run.summary().reason());
    }
    dynamics = run.dynamics();
    rest = dynamics.state();
  }

  Plant plant() {
    return run.part(Service.SOLVER).orElseThrow();
  }

  Controller controller() {
    return run.part(Service.CONTROLLER).orElseThrow();
  }

  double[] restState() {
    return rest.clone();
  }

  /** Returns each state's size. One that declares none is taken to be in the gradient's unit. */
  double[] sizes() {
    double[] scale = dynamics.errorScales(rest);
    double position = plant().interfacePosition(rest);
    double gradient =
        Math.abs(run.part(Service.MAP).orElseThrow().curvature(position, 0)) * position;
    Arrays.setAll(
        scale,
        i ->
            scale[i] > 0 && Double.isFinite(scale[i])
                ? scale[i]
                : Math.max(gradient, Math.abs(rest[i])));
    return scale;
  }

  /**
   * A controller's filters may start empty: Newton's method takes them to where they come to rest.
   */
  void settle() {
    int from = plant().stateSize();
    int size = rest.length;
    double[] scale = Arrays.copyOfRange(sizes(), from, size);
    UnaryOperator<double[]> rates =
        own -> {
          double[] input = Arrays.copyOf(rest, size + 2);
          System.arraycopy(own, 0, input, from, own.length);
          return Arrays.copyOfRange(respond(input), from, size);
        };
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double[] own = Arrays.copyOfRange(rest, from, size);
      RealVector residual =
          new ArrayRealVector(rates.apply(own)).ebeDivide(new ArrayRealVector(scale));
      RealMatrix slopes = new Jacobian(rates, own, scale, scale).matrix;
      if (!(residual.getNorm() > 0) || !Double.isFinite(slopes.getFrobeniusNorm())) {
        return;
      }
      RealVector step = new SingularValueDecomposition(slopes).getSolver().solve(residual);
      for (int i = 0; i < own.length; i++) {
        rest[from + i] -= step.getEntry(i) * scale[i];
      }
    }
  }

  /**
   * Returns the rates and then the command, given the states, then the flux and the heat in flight.
   */
  double[] respond(double[] input) {
    double[] state = Arrays.copyOf(input, rest.length);
    double[] output = new double[rest.length + 1];
    output[rest.length] =
        dynamics.rates(0, state, input[rest.length], input[rest.length + 1], output);
    return output;
  }
}
