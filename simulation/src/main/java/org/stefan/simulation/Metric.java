package org.stefan.simulation;

import java.util.Locale;

/**
 * A number in a run's summary. Metrics come from the solution, not from the output rows. A period
 * mean is over the last probing period; without a probe it is the value itself.
 */
public enum Metric {
  END_TIME("s", "when the run ended"),
  FINAL_INTERFACE("m", "s at the end"),
  MEAN_INTERFACE("m", "mean of s over the last ten periods"),
  INTERFACE_AMPLITUDE("m", "half the range of s over the last ten periods"),
  MEAN_OUTPUT("", "mean of y over the last ten periods"),
  SETTLING_TIME("s", "from when the period mean of s stays within 0.01 L of the optimizer"),
  MIN_TEMPERATURE("°C", "lowest temperature between the wall and the interface"),
  MIN_FLUX("W/m²", "lowest flux at the wall"),
  ENERGY_ERROR("", "largest gap between E and the heat delivered, over the largest E"),
  MAX_INTERFACE("m", "largest s"),
  OVERSHOOT("m", "how far the period mean of s went past the optimizer"),
  LOST_OUTPUT("y s", "integral of the gap between y and the optimum"),
  HEAT_SPENT("J/m²", "integral of the flux while it drives the interface forward"),
  SUPERCOOLING("K", "how far the liquid fell below the melting point"),
  SUPERCOOLED_TIME("s", "for how long some of the liquid was below it"),
  RECESSION("m", "largest retreat of s from an earlier peak"),
  RECEDING_TIME("s", "for how long the interface moved back"),
  AVERAGE_SUPERCOOLING("K", "supercooling of the wall's period mean"),
  AVERAGE_SUPERCOOLED_TIME("s", "for how long that mean was below the melting point"),
  AVERAGE_RECESSION("m", "largest retreat of the period mean of s"),
  AVERAGE_RECEDING_TIME("s", "for how long that mean moved back"),
  STEPS("", "accepted time steps"),
  SOLVE_SECONDS("s", "wall-clock time of the run"),
  INTERFACE_ERROR("m", "estimated largest error in s, if the run was checked"),
  UPDATES("", "how often a held command was set"),
  SUPERHEATING("K", "how far the far phase passed the melting point before the front arrived"),
  MISFIT("m", "RMS gap between s and the rows of measured.interface that the run reached"),
  WALL_MISFIT("K", "the same for the wall and measured.wall_temperature");

  private final String unit;
  private final String help;

  Metric(String unit, String help) {
    this.unit = unit;
    this.help = help;
  }

  /** Returns the name in result files, such as {@code end_time}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String unit() {
    return unit;
  }

  public String help() {
    return help;
  }
}
