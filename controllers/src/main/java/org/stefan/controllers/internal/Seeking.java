package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Parameter;
import org.stefan.api.Setup;

/** What the laws without a signed gain share. */
public final class Seeking {
  public static final Parameter<String> GOAL =
      Parameter.choice("goal", "which extremum to seek", "maximum", "minimum").orElse("maximum");

  private Seeking() {}

  /** Returns 1 for a maximum and -1 for a minimum. */
  public static double sign(Setup setup) {
    return setup.get(GOAL).equals("maximum") ? 1 : -1;
  }

  public static Controller.Goal goalOf(double sign) {
    return sign > 0 ? Controller.Goal.MAXIMUM : Controller.Goal.MINIMUM;
  }

  /** Returns α/L², in 1/s: the pace at which heat crosses the bar. */
  public static double diffusionRate(Setup setup) {
    return setup.medium().diffusivity() / (setup.length() * setup.length());
  }
}
