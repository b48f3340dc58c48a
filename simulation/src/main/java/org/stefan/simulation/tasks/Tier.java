package org.stefan.simulation.tasks;

import java.util.Locale;

/** A group of tasks that share one difficulty. All but the first start far from the peak. */
public enum Tier {
  IDEAL("starts 0.1 to 0.2 L from the peak, on either side"),
  FAR_START("starts at 0.1 to 0.3 L"),
  NOISE("noise on y of 1 to 5% of the map's range"),
  WRONG_MODEL("k, c_p, ΔH and the delay are each told up to 20% wrong; noise of up to 5%"),
  DRIFTING_PEAK("the peak moves by 0.1 to 0.25 L, one way or there and back; noise of up to 1%"),
  HEAT_LOSS("an unknown loss at the front, of 0.1 to 0.5 of the standard probe's speed"),
  HEATER_ONLY("the flux cannot change sign; a loss of 0.2 to 0.6 of that speed");

  private final String help;

  Tier(String help) {
    this.help = help;
  }

  /** Returns the name in options and files, such as {@code far-start}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String help() {
    return help;
  }
}
