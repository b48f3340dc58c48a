package org.stefan.integrators.internal;

import org.stefan.api.Equations;
import org.stefan.api.Integrator;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;
import org.stefan.api.internal.Tolerant;

/**
 * Radau IIA collocation with five stages: L-stable, of order 9 at the ends of a step and 6 within
 * it. The error control is on the latter, since the delay line and the output rows read it.
 */
public final class Radau implements Integrator, Tolerant {
  static final Parameter<Double> TOLERANCE =
      Parameter.number("tolerance", "", "error allowed in a step, relative to s")
          .atLeast(1e-13)
          .atMost(0.1)
          .orElse("1e-7, or what suits the solver's grid", Radau::usualTolerance);
  private static final Parameter<Double> STEP =
      Parameter.number("step", "s", "a fixed time step, in place of the error control")
          .above(0)
          .optional();
  private static final Parameter<Double> MAX_STEP =
      Parameter.number("max_step", "s", "the longest step")
          .above(0)
          .orElse(
              "1/200 of the run, or 1/3 of the probing period if less",
              setup -> Math.min(setup.duration() / 200, 2 * Math.PI / 3 / setup.probeFrequency()));

  public static final Part<Integrator> PART =
      Part.of(
          "radau",
          "adaptive, stiff Radau IIA collocation with five stages",
          Radau::new,
          TOLERANCE,
          STEP,
          MAX_STEP);

  private final double tolerance;
  private final double step;
  private final boolean adaptive;
  private final double period;

  private Radau(Setup setup) {
    tolerance = setup.get(TOLERANCE);
    period = 2 * Math.PI / setup.probeFrequency();
    adaptive = setup.find(STEP).isEmpty();
    step = setup.find(STEP).orElse(setup.get(MAX_STEP));
  }

  private static double usualTolerance(Setup setup) {
    double ofGrid = Tolerant.of(setup);
    return ofGrid > 0 ? Math.min(1e-5, ofGrid) : 1e-7;
  }

  @Override
  public int order() {
    return RadauTableau.STAGES + 1;
  }

  @Override
  public double stepTolerance() {
    return adaptive ? tolerance : 0;
  }

  @Override
  public Stepper start(Equations equations) {
    return new RadauStepper(equations, tolerance, step, adaptive, period);
  }
}
