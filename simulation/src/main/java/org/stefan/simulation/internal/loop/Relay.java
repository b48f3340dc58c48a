package org.stefan.simulation.internal.loop;

import org.stefan.api.ProbingSignal;

/**
 * A view that hands on another, with an s and a heat of its own. It changes only when the sensors
 * are read, and keeps the time of that reading, so that y and sin ωt stay a pair.
 */
abstract class Relay extends View {
  final Bus bus;
  final View source;

  double output;
  double position;
  double heat;
  double nearHeat;

  private final ProbingSignal probe;
  private final boolean mapped;
  private final double[] probeState;
  private double time;
  private double sine;
  private double cosine;
  private double inFlight;

  Relay(Bus bus) {
    this.bus = bus;
    source = bus.seen;
    probe = bus.parts.probe();
    mapped = bus.parts.map() != null;
    probeState = new double[probe.stateSize()];
  }

  /** Takes all that is handed on unchanged. */
  final void latch() {
    time = source.time();
    sine = source.sine();
    cosine = source.cosine();
    output = mapped ? source.output() : 0;
    inFlight = source.heatInFlight();
    System.arraycopy(bus.probeSlice.state, 0, probeState, 0, probeState.length);
  }

  /** Returns the last s, carried on by the probe's own swing, so that S stays smooth. */
  @Override
  final double positionForProbe() {
    TrueView truth = bus.truth;
    return position + (truth.probeAmplitude() * truth.sine() - probeAmplitude() * sine);
  }

  @Override
  final double nearHeat() {
    return nearHeat;
  }

  @Override
  public final double time() {
    return time;
  }

  @Override
  public final double sine() {
    return sine;
  }

  @Override
  public final double cosine() {
    return cosine;
  }

  @Override
  public final double output() {
    return mapped ? output : source.output();
  }

  @Override
  public final double interfacePosition() {
    return position;
  }

  @Override
  public final double storedHeat() {
    return heat;
  }

  @Override
  public final double excessHeat() {
    return heat - probe.storedHeat(this, probeState);
  }

  @Override
  public final double heatInFlight() {
    return inFlight;
  }

  @Override
  public final double probeAmplitude() {
    return probe.amplitude(probeState);
  }

  @Override
  public final double earlierState(int index) {
    return source.earlierState(index);
  }

  @Override
  public final double wallSpeed() {
    return bus.expectedSpeed();
  }
}
