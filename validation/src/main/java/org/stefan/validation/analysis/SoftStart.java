package org.stefan.validation.analysis;

import org.stefan.simulation.Column;
import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;

/**
 * A first guess of the orbit that does not need the loop to be stable. The probe is faded in, and a
 * slow command from outside holds the front near a position while every filter fills.
 */
final class SoftStart {
  private static final int FADE_PERIODS = 8;
  private static final int FADE_STEPS = 32;
  private static final int HOLD_STEPS = 4;

  /** The hold's rate, in units of the loop's whole lag, and how many time constants it lasts. */
  private static final double PACE = 0.4;

  private static final double TIME_CONSTANTS = 16;
  static final int MOST_PERIODS = 2000;

  private SoftStart() {}

  /**
   * Returns a point of the map, given the same loop with a start at rest. A gentleness above 1
   * fades more slowly.
   */
  static double[] guess(PeriodMap map, Simulation resting, int gentleness) {
    int fadePeriods = gentleness * FADE_PERIODS;
    Run run = map.startFrom(restingState(map, resting));
    double target = run.sample().get(Column.INTERFACE);
    boolean probed = resting.columns().contains(Column.PROBE);
    double conduction = target * target / resting.medium().diffusivity();
    double rate = PACE / (resting.delay() + conduction / 2 + map.period);
    int periods = (int) Math.min(MOST_PERIODS, fadePeriods + TIME_CONSTANTS / (rate * map.period));
    double command = 0;
    double integral = 0;
    double probeBefore = probed ? run.sample().get(Column.PROBE) : 0;
    for (int n = 0; n < periods || n * map.period < map.section; n++) {
      boolean fading = probed && n < fadePeriods;
      int steps = fading ? gentleness * FADE_STEPS : HOLD_STEPS;
      double mean = 0;
      run.command(command);
      for (int i = 0; i < steps; i++) {
        if (fading) {
          double probe = run.sample().get(Column.PROBE);
          double heldBack = (1 + Math.cos(Math.PI * (n + (i + 0.5) / steps) / fadePeriods)) / 2;
          run.command(command - heldBack * (1.5 * probe - 0.5 * probeBefore));
          probeBefore = probe;
        }
        map.advanceTo(map.period * (n + (i + 1.0) / steps));
        mean += run.sample().get(Column.INTERFACE) / steps;
      }
      integral += (target - mean) * map.period;
      command = rate * (target - mean) + rate * rate / 4 * integral;
    }
    return map.point();
  }

  /** A state that never moves, such as a probe's fixed depth, is a setting: it keeps its value. */
  private static double[] restingState(PeriodMap map, Simulation resting) {
    Run run = resting.start();
    if (run.ended()) {
      throw new NoOrbit("the loop cannot start at rest: " + run.summary().reason());
    }
    double[] state = run.dynamics().state();
    double[] own = map.initialState();
    if (own.length != state.length) {
      throw new NoOrbit("the number of states depends on the start");
    }
    run.advanceTo(map.section + map.period);
    double[] later = run.dynamics().state();
    for (int i = map.plantStates; i < state.length; i++) {
      state[i] = later[i] == state[i] ? own[i] : state[i];
    }
    return state;
  }
}
