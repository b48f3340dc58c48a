package org.stefan.controllers.internal.auto;

import org.stefan.api.Setup;
import org.stefan.api.Signal;

/** The law's estimates, as named signals in SI units. */
final class Log {
  private final Signal peak;
  private final Signal peakError;
  private final Signal amplitude;
  private final Signal noise;
  private final Signal loss;
  private final Signal delay;
  private final double period;
  private final double length;
  private final double fluxPerUnit;

  Log(Setup setup, double period) {
    peak = setup.signal("peak", "m", "where the law takes the extremum to be");
    peakError = setup.signal("peak_error", "m", "the deviation of that; 0 before the first sweep");
    amplitude = setup.signal("amplitude", "m", "how far it sweeps the front each way");
    noise = setup.signal("noise", "", "its estimate of the noise in y");
    loss = setup.signal("loss", "W/m²", "its estimate of the flux that holds the front still");
    delay = setup.signal("delay", "s", "the delay that it works with");
    this.period = period;
    length = setup.length();
    fluxPerUnit = setup.medium().flux(length / period);
  }

  void write(double now, Search search, PlantModel model) {
    Tracker tracker = search.tracker();
    boolean sweeping = search.stage() == Search.Stage.TRACKING;
    boolean placed = sweeping || search.stage() == Search.Stage.RESTING;
    peak.set(length * search.peak(now));
    peakError.set(placed ? length * Math.sqrt(tracker.variance(now)) : 0);
    amplitude.set(sweeping ? length * tracker.swing() : 0);
    noise.set(tracker.noise());
    loss.set(fluxPerUnit * model.loss());
    delay.set(period * model.delay());
  }
}
