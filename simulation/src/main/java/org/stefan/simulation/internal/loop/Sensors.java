package org.stefan.simulation.internal.loop;

import org.stefan.api.Medium;
import org.stefan.api.ProbingSignal;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.RunParts;

/**
 * What the parts see under real conditions: the last reading, with noise, and with the heat worked
 * out from the assumed material. A reading keeps its own time, so that y and sin ωt stay a pair.
 */
final class Sensors extends View {
  private final Bus bus;
  private final TrueView truth;
  private final Conditions.Noise noise;
  private final ProbingSignal probe;
  private final Medium assumed;
  private final double meltingTemperature;
  private final double heatRatio;
  private final boolean mapped;
  private final double[] plantState;
  private final double[] probeState;

  private double outputError;
  private double positionError;
  private double temperatureError;

  /** The u that the loop reads where the true u is zero. */
  private double scaledError;

  private double time;
  private double sine;
  private double cosine;
  private double output;
  private double position;
  private double heat;
  private double inFlight;

  Sensors(Bus bus) {
    this.bus = bus;
    truth = bus.truth;
    RunParts parts = bus.parts;
    noise = parts.conditions().noise();
    probe = parts.probe();
    assumed = parts.conditions().assumedMedium();
    meltingTemperature = parts.experiment().medium().temperature(0);
    heatRatio = kelvinPerUnit(parts.experiment().medium()) / kelvinPerUnit(assumed);
    mapped = parts.map() != null;
    plantState = new double[parts.plant().stateSize()];
    probeState = new double[probe.stateSize()];
  }

  private static double kelvinPerUnit(Medium medium) {
    return medium.material().latentHeat() / medium.material().heatCapacity();
  }

  /** Sets the noise for the stretch that starts at a time. */
  void draw(double start) {
    long counter = (long) ((start + Breaks.fuzz(start)) / noise.period());
    outputError = error(noise.output(), 0, counter);
    positionError = error(noise.position(), 1, counter);
    temperatureError = error(noise.temperature(), 2, counter);
    scaledError = assumed.scaled(meltingTemperature + temperatureError);
  }

  private double error(double deviation, int channel, long counter) {
    return deviation == 0 ? 0 : deviation * NormalDraws.at(noise.seed(), channel, counter);
  }

  /** Takes a reading of the truth. */
  void read() {
    time = truth.time();
    sine = truth.sine();
    cosine = truth.cosine();
    output = truth.outputOrZero() + outputError;
    position = truth.interfacePosition() + positionError;
    heat = heatRatio * truth.storedHeat() + scaledError * truth.interfacePosition();
    inFlight = truth.heatInFlight();
    System.arraycopy(bus.state, 0, plantState, 0, plantState.length);
    System.arraycopy(bus.probeSlice.state, 0, probeState, 0, probeState.length);
  }

  /** Returns the last s read, carried on by the probe's own swing, so that S stays smooth. */
  @Override
  double positionForProbe() {
    return position + (truth.probeAmplitude() * truth.sine() - probeAmplitude() * sine);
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
    return mapped ? output : truth.output();
  }

  @Override
  public double interfacePosition() {
    return position;
  }

  @Override
  public double storedHeat() {
    return heat;
  }

  @Override
  public double excessHeat() {
    return heat - probe.storedHeat(this, probeState);
  }

  @Override
  public double heatInFlight() {
    return inFlight;
  }

  @Override
  public double temperature(double x) {
    return truth.temperature(plantState, x) + temperatureError;
  }

  @Override
  public double probeAmplitude() {
    return probe.amplitude(probeState);
  }

  @Override
  public double earlierState(int index) {
    return truth.earlierState(index);
  }

  @Override
  public double wallSpeed() {
    return bus.expectedSpeed();
  }
}
