package org.stefan.controllers.internal.observer;

import org.stefan.api.Parameter;

/** The keys of the observers that carry a profile. */
final class Guesses {
  static final Parameter<Double> INITIAL_TEMPERATURE =
      Parameter.number(
              "initial_temperature",
              "°C",
              "the guess of the wall's at t = 0, with a linear profile")
          .orElse("the melting temperature", setup -> setup.medium().temperature(0));

  private Guesses() {}

  static Parameter<Integer> nodes(int usual) {
    return Parameter.integer("nodes", "the unknown temperatures in each phase of its model")
        .atLeast(2)
        .atMost(64)
        .orElse(usual);
  }
}
