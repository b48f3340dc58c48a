package org.stefan.controllers.internal;

import java.util.Optional;
import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Medium;
import org.stefan.api.Parameter;
import org.stefan.api.Part;

/** A flux that is given in advance. */
final class OpenLoop implements Controller {
  private static final Parameter<Curve> FLUX =
      Parameter.curve("flux", "W/m²", "the heat sent into the wall; negative draws heat out", "t");

  static final Part<Controller> PART =
      Part.of(
          "open-loop",
          "a given flux, with no feedback",
          setup -> new OpenLoop(setup.get(FLUX), setup.medium()),
          FLUX);

  private final Curve flux;
  private final Medium medium;

  private OpenLoop(Curve flux, Medium medium) {
    this.flux = flux;
    this.medium = medium;
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return medium.speed(flux.value(now.time()));
  }

  @Override
  public Optional<Curve> fluxGivenInAdvance() {
    return Optional.of(flux);
  }

  @Override
  public double horizon(double delay) {
    return 0;
  }
}
