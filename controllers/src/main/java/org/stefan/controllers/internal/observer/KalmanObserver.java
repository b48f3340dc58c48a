package org.stefan.controllers.internal.observer;

import java.util.List;
import java.util.Set;
import org.stefan.api.Geometry;
import org.stefan.api.Measurement;
import org.stefan.api.Medium;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.Part;
import org.stefan.api.Readings;
import org.stefan.api.SampledObserver;
import org.stefan.api.Saveable;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.api.internal.FieldSnapshot;

/**
 * Finds s, the profile, the loss and the conductivity from thermocouples. The run integrates the
 * {@link BodyModel} under the flux that was sent, and a {@link Filter} corrects it at each sample.
 */
final class KalmanObserver implements SampledObserver, Saveable {
  static final Part<Observer> PART =
      Part.of(
          "kalman",
          "reads thermocouples alone, and finds s, the temperature, the loss and the conductivity",
          KalmanObserver::new,
          KalmanKeys.INITIAL_INTERFACE,
          Guesses.INITIAL_TEMPERATURE,
          KalmanKeys.THERMOCOUPLES,
          KalmanKeys.NOISE,
          KalmanKeys.CONDUCTIVITY_ERROR,
          KalmanKeys.HEAT_CAPACITY_ERROR,
          KalmanKeys.DELAY_ERROR,
          KalmanKeys.LOSS_DRIFT,
          KalmanKeys.PERIOD,
          KalmanKeys.NODES);

  /** An estimate is far less sure than the tolerance, and its error shows in the command anyway. */
  private static final double LOOSENESS = 30;

  private final Medium medium;
  private final Geometry geometry;
  private final BodyModel model;
  private final Filter filter;
  private final List<Double> depths;
  private final double[] readings;
  private final double period;
  private final double guessedInterface;
  private final double guessedWall;

  /**
   * The index of ∫v dt since the last sample. Its own mean follows it, and gives the slope of v.
   */
  private final int delivered;

  private final Signal position;
  private final Signal deviation;
  private final Signal energy;
  private final Signal wall;
  private final Signal loss;
  private final Signal conductivity;

  private KalmanObserver(Setup setup) {
    medium = setup.medium();
    geometry = setup.body().geometry();
    depths = KalmanKeys.thermocouples(setup);
    readings = new double[depths.size()];
    period = KalmanKeys.period(setup);
    guessedInterface = KalmanKeys.initialInterface(setup);
    guessedWall = medium.scaled(setup.get(Guesses.INITIAL_TEMPERATURE));
    model = new BodyModel(setup.body(), setup.get(KalmanKeys.NODES));
    filter = new Filter(setup, model, depths, period);
    delivered = model.size;
    position = setup.signal("interface", "m", "the estimate of s");
    deviation = setup.signal("interface_deviation", "m", "its standard deviation");
    energy = Signals.energy(setup);
    wall = Signals.wallTemperature(setup);
    loss = Signals.loss(setup);
    conductivity = setup.signal("conductivity", "W/(m K)", "the estimate of k at the wall");
  }

  @Override
  public Set<Sensor> sensors() {
    return Set.of();
  }

  @Override
  public List<Double> thermocouples() {
    return depths;
  }

  @Override
  public double initialInterface() {
    return guessedInterface;
  }

  @Override
  public double period() {
    return period;
  }

  @Override
  public int stateSize() {
    return delivered + 2;
  }

  @Override
  public double stateScale(int index) {
    return LOOSENESS * model.scale(index < delivered ? index : model.front);
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    model.initialize(guessedInterface, guessedWall, state);
  }

  @Override
  public void correct(Readings now, double[] state) {
    for (int i = 0; i < readings.length; i++) {
      readings[i] = medium.scaled(now.temperature(depths.get(i)));
    }
    double rise = 12 * (state[delivered] / 2 - state[delivered + 1]) / period;
    filter.correct(now.time(), state[delivered] / period, rise, readings, state);
    state[delivered] = 0;
    state[delivered + 1] = 0;
  }

  /** The model holds nothing but scratch space. */
  @Override
  public Runnable save() {
    return FieldSnapshot.of(filter, List.of(Filter.class, Fit.class, Covariance.class)::contains);
  }

  @Override
  public void estimate(Readings now, double[] state, Observation result) {
    model.observe(now.time(), state, result);
    position.set(result.interfacePosition());
    deviation.set(filter.interfaceDeviation());
    energy.set(geometry.volume(result.interfacePosition()) + result.storedHeat());
    wall.set(medium.temperature(model.near.atEnd()));
    loss.set(medium.flux(result.loss()));
    conductivity.set(medium.material().conductivity() * Math.exp(state[model.nearConductivity]));
  }

  @Override
  public void rates(Readings now, double[] state, double[] rate) {
    rate[delivered] = now.wallSpeed();
    rate[delivered + 1] = state[delivered] / period;
    model.rates(now.time(), state, rate[delivered], rate);
  }

  @Override
  public double temperature(Readings now, double[] state, double x) {
    model.load(now.time(), state);
    return medium.temperature(model.valueAt(x));
  }
}
