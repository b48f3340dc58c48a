package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Summary;
import org.stefan.validation.internal.LineFit;

/**
 * How the average system approaches the optimizer. Each array has a value for each time. The norm
 * and the functionals are pure numbers: see {@link Theory}.
 */
public final class Decay {
  /** A squared norm under this is the integrator's error, and is left out of every check. */
  static final double FLOOR = 1e-14;

  private static final int FEWEST_FITTED = 10;

  private final AverageRun run;
  private final Theory theory;
  private final double[] norm;
  private final double[] lyapunov;
  private final OptionalDouble roundTrip;

  Decay(AverageRun run, Theory theory) {
    this.run = run;
    this.theory = theory;
    double optimizer = theory.optimizer() / theory.length();
    double kappa = theory.scaledGain();
    boolean transformable = kappa > 0 && Math.sqrt(kappa) * optimizer <= Backstepping.MOST_RADIANS;
    // Without a transformation, one of any gain still measures the norm.
    Backstepping backstepping = new Backstepping(transformable ? kappa : 1, optimizer);
    double[] position = run.column(row -> row.position / theory.length());
    INDArray s = Backstepping.column(position);
    INDArray u =
        backstepping.refine(
            run.rows.stream().map(row -> row.profile).toArray(double[][]::new), AverageRun.GRID);
    norm = backstepping.squaredH1Norm(u, s);
    Arrays.setAll(norm, i -> norm[i] + Math.pow(position[i] - optimizer, 2));
    if (transformable) {
      INDArray w = backstepping.forward(u, s);
      double[] target = backstepping.squaredH1Norm(w, s);
      lyapunov = new double[norm.length];
      Arrays.setAll(
          lyapunov,
          i -> (target[i] + theory.errorWeight() * Math.pow(position[i] - optimizer, 2)) / 2);
      double error = backstepping.inverse(w, s).sub(u).amaxNumber().doubleValue();
      roundTrip =
          OptionalDouble.of(error / Math.max(u.amaxNumber().doubleValue(), Math.sqrt(FLOOR)));
    } else {
      lyapunov = new double[0];
      roundTrip = OptionalDouble.empty();
    }
  }

  /** Returns how the run of the average system ended, and its metrics. */
  public Summary summary() {
    return run.summary;
  }

  /** Returns t, in s. */
  public double[] time() {
    return run.column(row -> row.time);
  }

  /** Returns s, in m. */
  public double[] interfacePosition() {
    return run.column(row -> row.position);
  }

  /** Returns the flux that reaches the wall as a speed v, in m/s. */
  public double[] wallSpeed() {
    return run.column(row -> row.speed);
  }

  /** Returns the theorem's norm, ‖u‖² + ‖u_x‖² + ϑ². */
  public double[] squaredNorm() {
    return norm.clone();
  }

  /** Returns V = (‖w‖² + ‖w_x‖² + ρ_V ϑ²) / 2, or an empty array without a transformation. */
  public double[] lyapunov() {
    return lyapunov.clone();
  }

  /** Returns W = V exp(-n s), or an empty array without a transformation. */
  public double[] weightedLyapunov() {
    return Arrays.stream(logWeighted()).map(Math::exp).toArray();
  }

  /** Returns ln W, which a high gain does not underflow. */
  double[] logWeighted() {
    return IntStream.range(0, lyapunov.length)
        .mapToDouble(
            i ->
                Math.log(lyapunov[i])
                    - theory.growthExponent() * run.rows.get(i).position / theory.length())
        .toArray();
  }

  /**
   * Returns the largest error of u after the transformation and its inverse, over the largest u.
   */
  public OptionalDouble roundTripError() {
    return roundTrip;
  }

  /**
   * Returns the decay rate of the squared norm in 1/s, fitted over the later half of the time that
   * it is resolved. There is none if the run ended early or began at rest at the optimizer.
   */
  public OptionalDouble rate() {
    int resolved = resolvedRows();
    if (resolved < 2 * FEWEST_FITTED || run.summary.outcome() != Outcome.COMPLETED) {
      return OptionalDouble.empty();
    }
    double[] time = time();
    LineFit fit = new LineFit();
    for (int i = 0; i < resolved; i++) {
      if (time[i] >= time[resolved - 1] / 2 && norm[i] > 0) {
        fit.add(time[i], -Math.log(norm[i]));
      }
    }
    return fit.slope(FEWEST_FITTED);
  }

  /** Returns how many rows there are until the norm sinks under the floor for good. */
  private int resolvedRows() {
    int count = norm.length;
    while (count > 0 && norm[count - 1] < FLOOR) {
      count--;
    }
    return count;
  }

  AverageRun run() {
    return run;
  }
}
