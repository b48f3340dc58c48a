package org.stefan.benchmarks.suite;

import org.stefan.api.Measurement;
import org.stefan.api.Service;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** The paper's case at one instant, for parts that are timed outside a run. */
final class Fixture implements Measurement {
  private double time;
  private double sine;
  private double cosine = 1;

  /** Returns the paper's scenario with the keys that other controllers need. */
  static Scenario paper() {
    return Scenario.paper()
        .with("controller.target", 0.8)
        .with("controller.rate", 1)
        .with("controller.flux", "sin(t)")
        .with("controller.amplitude", 0.1)
        .with("controller.frequency", 1);
  }

  /** Returns a part as a run has it. */
  static <T> T make(Service<T> service, String type, Scenario scenario) {
    return Stefan.create()
        .prepare(scenario.with(service.section() + ".type", type))
        .start()
        .part(service)
        .orElseThrow();
  }

  Fixture at(double newTime) {
    time = newTime;
    sine = Math.sin(10 * time);
    cosine = Math.cos(10 * time);
    return this;
  }

  /** Moves on by a typical gap between stages, so that no part can answer from a cache. */
  Fixture advance() {
    return at(time < 100 ? time + 0.01 : 0);
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double sine() {
    return sine;
  }

  @Override
  public double cosine() {
    return cosine;
  }

  @Override
  public double output() {
    return 4 - 0.005 * sine * sine;
  }

  @Override
  public double interfacePosition() {
    return 0.8 + 0.1 * sine;
  }

  @Override
  public double storedHeat() {
    return 0.3 * cosine;
  }

  @Override
  public double excessHeat() {
    return 0.01 * cosine;
  }

  @Override
  public double heatInFlight() {
    return 0.001 * sine;
  }

  @Override
  public double temperature(double x) {
    return 100 + cosine * Math.max(0, interfacePosition() - x);
  }

  @Override
  public double probeAmplitude() {
    return 0.1;
  }

  @Override
  public double earlierState(int index) {
    return 0;
  }
}
