package org.stefan.controllers.internal.observer;

import org.stefan.api.Setup;
import org.stefan.api.Signal;

/** The estimates that several observers log. A report finds the truth by these names. */
final class Signals {
  private Signals() {}

  static Signal loss(Setup setup) {
    return setup.signal("loss", "W/m²", "the estimated flux that holds the front still");
  }

  static Signal energy(Setup setup) {
    return setup.signal("energy", "m", "the estimate of E");
  }

  static Signal wallTemperature(Setup setup) {
    return setup.signal("wall_temperature", "°C", "the estimate of the wall's temperature");
  }
}
