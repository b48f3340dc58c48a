package org.stefan.controllers.internal.observer;

import java.util.Set;
import org.stefan.api.Geometry;
import org.stefan.api.Measurement;
import org.stefan.api.Medium;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Readings;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.api.internal.Rest;
import org.stefan.controllers.internal.Seeking;

/** The heat that goes missing: ℓ̂ = ζ - g E with ζ' = g (v - ℓ̂), so ℓ̂' = g (ℓ - ℓ̂). */
final class LossObserver implements Observer {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "g: the estimate's error decays as exp(-g t)")
          .above(0)
          .orElse("0.5 α/L²", setup -> Seeking.diffusionRate(setup) / 2);

  static final Part<Observer> PART =
      Part.of(
          "loss",
          "reads the whole state, and finds the loss from the balance of heat",
          LossObserver::new,
          RATE);

  private final double gain;
  private final double length;
  private final Medium medium;
  private final Geometry geometry;
  private final Rest rest;
  private final Signal logged;

  private LossObserver(Setup setup) {
    gain = setup.get(RATE);
    length = setup.length();
    medium = setup.medium();
    geometry = setup.body().geometry();
    rest = new Rest(setup.body());
    logged = Signals.loss(setup);
  }

  @Override
  public Set<Sensor> sensors() {
    return Set.of(Sensor.INTERFACE, Sensor.PROFILE);
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public double stateScale(int index) {
    return gain * length;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    state[0] = gain * energy(first);
  }

  private double energy(Measurement now) {
    return geometry.volume(now.interfacePosition()) + now.storedHeat();
  }

  @Override
  public void estimate(Readings now, double[] state, Observation result) {
    double loss = state[0] - gain * energy(now);
    result.set(now.interfacePosition(), now.storedHeat(), now.nearHeat());
    rest.solve(now.time(), now.interfacePosition(), 1, 1);
    rest.givenWholeLoss(now.time(), loss, result);
    logged.set(medium.flux(loss));
  }

  @Override
  public void rates(Readings now, double[] state, double[] rate) {
    rate[0] = gain * (now.wallSpeed() - state[0] + gain * energy(now));
  }

  @Override
  public double temperature(Readings now, double[] state, double x) {
    return now.temperature(x);
  }
}
