package org.stefan.bridge.internal;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.StefanModule;

/** The controllers that stand for the client. */
final class ClientParts extends StefanModule {
  /** The type that calls the client's law. */
  static final String LAW = "python";

  /** The type that sends nothing, so that all is left to commands from outside. */
  static final String BY_HAND = "by-hand";

  private static final Parameter<Double> PERIOD =
      Parameter.number("period", "s", "the time between the law's samples").above(0);
  private static final Parameter<Double> DELAY =
      Parameter.number("delay", "s", "the window of the heat in flight")
          .atLeast(0)
          .orElse("the plant's delay", Setup::delay);

  private volatile @Nullable ClientLaw law;

  /** Sets the law of the present request. */
  void use(@Nullable ClientLaw present) {
    law = present;
  }

  @Override
  protected void configure() {
    add(Service.CONTROLLER, Part.of(LAW, "a law in Python", this::sampler, PERIOD, DELAY));
    Controller idle = (now, estimate, state, rate) -> 0;
    add(Service.CONTROLLER, Part.of(BY_HAND, "no law: the run is stepped by hand", setup -> idle));
  }

  private Controller sampler(Setup setup) {
    ClientLaw present = law;
    if (present == null) {
      throw setup.reject(PERIOD, "is that of a law in Python: pass the law as controller=");
    }
    return present.controller(setup, setup.get(PERIOD), setup.get(DELAY));
  }
}
