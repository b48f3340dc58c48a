package org.stefan.simulation.internal.loop;

import java.util.EnumSet;
import java.util.Set;
import org.stefan.api.Numbers;
import org.stefan.api.Observer;
import org.stefan.api.Observer.Sensor;
import org.stefan.api.Readings;

/** What an observer is shown: the sensors that it declares, and a refusal for any other. */
final class DeclaredReadings extends View implements Readings {
  private final Bus bus;
  private final View sensed;
  private final Set<Sensor> declared = EnumSet.noneOf(Sensor.class);
  private final double[] depths;
  private final Speedometer speedometer;

  DeclaredReadings(Bus bus, Observer observer) {
    this.bus = bus;
    sensed = bus.seen;
    declared.addAll(observer.sensors());
    depths = observer.thermocouples().stream().mapToDouble(Double::doubleValue).toArray();
    speedometer = new Speedometer(bus);
  }

  private View through(Sensor sensor) {
    if (!declared.contains(sensor)) {
      throw new IllegalStateException("the observer's sensors do not include " + sensor);
    }
    return sensed;
  }

  @Override
  double positionForProbe() {
    return through(Sensor.INTERFACE).positionForProbe();
  }

  @Override
  public double interfacePosition() {
    return through(Sensor.INTERFACE).interfacePosition();
  }

  @Override
  public double interfaceSpeed() {
    through(Sensor.INTERFACE_SPEED);
    return speedometer.read();
  }

  @Override
  public double storedHeat() {
    return through(Sensor.PROFILE).storedHeat();
  }

  @Override
  public double nearHeat() {
    return through(Sensor.PROFILE).nearHeat();
  }

  @Override
  public double excessHeat() {
    return through(Sensor.PROFILE).excessHeat();
  }

  @Override
  public double temperature(double x) {
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] == x) {
        return sensed.thermocouple(i, x);
      }
    }
    if (!declared.contains(Sensor.PROFILE)) {
      throw new IllegalStateException(
          "the observer declares no thermocouple at " + Numbers.exact(x) + " m");
    }
    return sensed.temperature(x);
  }

  @Override
  public double wallSpeed() {
    return bus.expectedSpeed();
  }

  @Override
  public double time() {
    return sensed.time();
  }

  @Override
  public double sine() {
    return sensed.sine();
  }

  @Override
  public double cosine() {
    return sensed.cosine();
  }

  @Override
  public double output() {
    return sensed.output();
  }

  @Override
  public double heatInFlight() {
    return sensed.heatInFlight();
  }

  @Override
  public double probeAmplitude() {
    return sensed.probeAmplitude();
  }

  @Override
  public double earlierState(int index) {
    return sensed.earlierState(index);
  }
}
