package org.example;

import org.stefan.api.Controller;
import org.stefan.api.ControllerWrapper;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.Setup;

/** The built-in predictor with a bounded command: U = limit · tanh(x / limit), for its command x. */
record SoftLimit(Controller inner, double limit) implements ControllerWrapper {
  private static final Parameter<Double> LIMIT =
      Parameter.number("limit", "m/s", "the largest command").above(0);

  static final Part<Controller> PART =
      Part.<Controller>of("soft-limit", "the predictor law, bounded", SoftLimit::new, LIMIT)
          .wrapping("predictor");

  private SoftLimit(Setup setup) {
    this(setup.part(Service.CONTROLLER, "predictor"), setup.get(LIMIT));
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return limit * Math.tanh(inner.command(now, estimate, state, rate) / limit);
  }
}
