package org.stefan.simulation.internal.parts;

import java.util.OptionalDouble;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.StaticMap;

/** y = y* + H/2 (s - s*)². */
record QuadraticMap(double peak, double optimum, double hessian) implements StaticMap {
  private static final Parameter<Double> OPTIMIZER =
      Parameter.number("optimizer", "m", "s*, where the extremum is");
  private static final Parameter<Double> OPTIMUM =
      Parameter.number("optimum", "", "y*, the output there");
  private static final Parameter<Double> HESSIAN =
      Parameter.number("hessian", "units of y per m²", "H: negative for a maximum");

  static final Part<StaticMap> PART =
      Part.of(
          "quadratic",
          "y = y* + H/2 (s - s*)²",
          setup -> new QuadraticMap(setup.get(OPTIMIZER), setup.get(OPTIMUM), setup.get(HESSIAN)),
          OPTIMIZER,
          OPTIMUM,
          HESSIAN);

  @Override
  public double value(double position, double time) {
    return optimum + hessian / 2 * (position - peak) * (position - peak);
  }

  @Override
  public double slope(double position, double time) {
    return hessian * (position - peak);
  }

  @Override
  public double curvature(double position, double time) {
    return hessian;
  }

  @Override
  public OptionalDouble optimizer() {
    return OptionalDouble.of(peak);
  }
}
