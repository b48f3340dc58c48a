package org.stefan.controllers.internal;

import org.stefan.api.Measurement;

/** A measurement whose values a test sets. */
final class Reading implements Measurement {
  double time;
  double frequency = Bench.FREQUENCY;
  double output;
  double position;
  double stored;
  double excess;
  double inFlight;
  double[] earlier = new double[3];

  @Override
  public double time() {
    return time;
  }

  @Override
  public double sine() {
    return Math.sin(frequency * time);
  }

  @Override
  public double cosine() {
    return Math.cos(frequency * time);
  }

  @Override
  public double output() {
    return output;
  }

  @Override
  public double interfacePosition() {
    return position;
  }

  @Override
  public double storedHeat() {
    return stored;
  }

  @Override
  public double excessHeat() {
    return excess;
  }

  @Override
  public double heatInFlight() {
    return inFlight;
  }

  @Override
  public double temperature(double x) {
    return 100;
  }

  @Override
  public double probeAmplitude() {
    return Bench.AMPLITUDE;
  }

  @Override
  public double earlierState(int index) {
    return earlier[index];
  }
}
