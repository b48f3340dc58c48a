package org.stefan.controllers.internal.observer;

import java.util.Set;
import org.stefan.api.Geometry;
import org.stefan.api.Measurement;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Readings;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.controllers.internal.Seeking;

/**
 * After Koga, Diagne and Krstic: û_t = α û_xx + λ s (I1(z)/z) (s'/α + û_x(s)), with z² = λ (s² -
 * x²)/α. It assumes the ideal plant.
 */
final class BacksteppingObserver implements Observer {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "λ: at rest the error decays at λ + α π²/4s²")
          .atLeast(0)
          .orElse("5 α/L²", setup -> 5 * Seeking.diffusionRate(setup));
  private static final Parameter<Integer> NODES = Guesses.nodes(12);

  static final Part<Observer> PART =
      Part.of(
          "backstepping",
          "reads s and its speed, and finds the temperature; assumes one phase and no loss",
          BacksteppingObserver::new,
          RATE,
          Guesses.INITIAL_TEMPERATURE,
          NODES);

  /** The thinnest layer of the model, as a share of the bar. Noise can make s negative. */
  private static final double THINNEST = 1e-4;

  /** The gain grows like exp(L sqrt(λ/α)), and beyond this exponent amplifies round-off. */
  private static final double STEEPEST = 15;

  private final double decayRate;
  private final double thinnest;
  private final double guess;
  private final Medium medium;
  private final Layer layer;
  private final Signal energy;
  private final Signal wall;

  private BacksteppingObserver(Setup setup) {
    decayRate = setup.get(RATE);
    double fastest = STEEPEST * STEEPEST * Seeking.diffusionRate(setup);
    if (decayRate > fastest) {
      setup.warn(
          RATE,
          "gives a gain of over a million, which amplifies every error; keep it under "
              + Numbers.brief(fastest)
              + " 1/s");
    }
    if (!setup.body().features().isEmpty()) {
      setup.warn(
          Parameter.text("type", ""),
          "assumes a plane layer of one phase with an ideal heater, so its estimates will be wrong"
              + " on this plant; kalman models it");
    }
    medium = setup.medium();
    thinnest = THINNEST * setup.length();
    guess = medium.scaled(setup.get(Guesses.INITIAL_TEMPERATURE));
    layer = new Layer(setup.get(NODES), 0, Geometry.PLANAR, 0, 1);
    energy = Signals.energy(setup);
    wall = Signals.wallTemperature(setup);
  }

  @Override
  public Set<Sensor> sensors() {
    return Set.of(Sensor.INTERFACE, Sensor.INTERFACE_SPEED);
  }

  @Override
  public int stateSize() {
    return layer.to;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    layer.addLinear(guess, state);
  }

  private double load(Readings now, double[] state) {
    double position = Math.max(thinnest, now.interfacePosition());
    layer.load(state, position);
    return position;
  }

  @Override
  public void estimate(Readings now, double[] state, Observation result) {
    load(now, state);
    result.set(now.interfacePosition(), layer.heat());
    energy.set(now.interfacePosition() + result.storedHeat());
    wall.set(medium.temperature(layer.atEnd()));
  }

  @Override
  public void rates(Readings now, double[] state, double[] rate) {
    double position = load(now, state);
    double speed = now.interfaceSpeed();
    double diffusivity = medium.diffusivity();
    // -α û_x(s) is the flux into the front, with what its own point gains from the correction.
    double gain = decayRate * position / diffusivity;
    double ownShare = gain / 2 * position * layer.grid.weights[layer.to];
    double conducted = layer.conduct(diffusivity);
    double surprise = (speed * (1 + layer.drag()) - conducted) / (1 + ownShare);
    layer.rates(diffusivity, now.wallSpeed(), speed, rate);
    for (int i = 0; i < layer.to; i++) {
      double x = layer.position(i);
      rate[i] +=
          gain * besselRatio(decayRate * (position * position - x * x) / diffusivity) * surprise;
    }
  }

  /** Returns I1(z)/z from z². */
  private static double besselRatio(double square) {
    double term = 0.5;
    double sum = term;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= square / (4.0 * k * (k + 1));
      sum += term;
    }
    return sum;
  }

  @Override
  public double temperature(Readings now, double[] state, double x) {
    load(now, state);
    return medium.temperature(layer.valueAt(x));
  }
}
