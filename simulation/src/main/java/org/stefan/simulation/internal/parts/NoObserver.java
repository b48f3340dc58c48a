package org.stefan.simulation.internal.parts;

import java.util.Set;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.Readings;

/** Hands on the whole state as it is read. */
final class NoObserver implements Observer {
  @Override
  public Set<Sensor> sensors() {
    return Set.of(Sensor.INTERFACE, Sensor.PROFILE);
  }

  @Override
  public void estimate(Readings now, double[] state, Observation result) {
    result.set(now.interfacePosition(), now.storedHeat(), now.nearHeat());
  }

  @Override
  public double temperature(Readings now, double[] state, double x) {
    return now.temperature(x);
  }
}
