package org.stefan.validation.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.stefan.simulation.Scenario;
import org.stefan.validation.internal.Keys;
import org.stefan.validation.internal.LineFit;

/**
 * The steady errors as one key of the probe is varied, with the rest of the scenario as it is.
 *
 * @param key {@code probe.amplitude} or {@code probe.frequency}
 * @param runs in ascending order of that key
 */
public record ErrorScaling(String key, List<SteadyError> runs) {
  private static final int FEWEST_FITTED = 3;
  private static final double[] AMPLITUDE_FACTORS = {0.125, 0.25, 0.5, 0.7, 1, 1.4};
  private static final double[] FREQUENCY_FACTORS = {0.5, 0.7, 1, 1.4, 2, 4, 8};

  /** Keeps a copy of the runs. */
  public ErrorScaling {
    runs = List.copyOf(runs);
  }

  /** Returns a study of the amplitude and one of the frequency, if the probe has those keys. */
  static List<ErrorScaling> of(
      AverageSystem system,
      Scenario given,
      Scenario resolved,
      double settlingTime,
      DoubleConsumer progress) {
    OptionalDouble amplitude = Keys.number(resolved, SteadyRun.AMPLITUDE);
    OptionalDouble frequency = Keys.number(resolved, SteadyRun.FREQUENCY);
    if (amplitude.isEmpty() || frequency.isEmpty()) {
      return List.of();
    }
    double a = amplitude.getAsDouble();
    double omega = frequency.getAsDouble();
    double runs = AMPLITUDE_FACTORS.length + FREQUENCY_FACTORS.length;
    AtomicInteger done = new AtomicInteger();
    Function<SteadyRun, SteadyError> measure =
        run -> {
          SteadyError error = run.measure(settlingTime);
          progress.accept(done.incrementAndGet() / runs);
          return error;
        };
    return List.of(
        study(
            SteadyRun.AMPLITUDE,
            AMPLITUDE_FACTORS,
            f -> measure.apply(new SteadyRun(system, given, times(f, a), omega))),
        study(
            SteadyRun.FREQUENCY,
            FREQUENCY_FACTORS,
            f -> measure.apply(new SteadyRun(system, given, a, times(f, omega)))));
  }

  /** In decimals, so that 0.7 times 0.1 is 0.07. */
  private static double times(double factor, double value) {
    return BigDecimal.valueOf(factor).multiply(BigDecimal.valueOf(value)).doubleValue();
  }

  private static ErrorScaling study(String key, double[] factors, DoubleFunction<SteadyError> run) {
    return new ErrorScaling(key, Arrays.stream(factors).parallel().mapToObj(run).toList());
  }

  /** Returns a run's value of the varied key. */
  public double value(SteadyError run) {
    return key.equals(SteadyRun.AMPLITUDE) ? run.amplitude() : run.frequency();
  }

  /** Returns p in error ∝ value^p, fitted over the runs that settled if there are three or more. */
  public OptionalDouble exponent(Function<SteadyError, OptionalDouble> error) {
    LineFit fit = new LineFit();
    for (SteadyError run : runs) {
      double size = error.apply(run).orElse(0);
      if (size > 0) {
        fit.add(Math.log(value(run)), Math.log(size));
      }
    }
    return fit.slope(FEWEST_FITTED);
  }
}
