package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stefan.simulation.Column;

/** A motion of the true loop that repeats with each period, whether or not it is stable. */
public final class Orbit {
  static final int STEPS = 128;

  /** Nearer to 1 than this, a multiplier cannot be told from it. */
  private static final double RESOLUTION = 1e-7;

  private final double period;
  private final double[] position;
  private final double[] flux;
  private final double[] wallTemperature;
  private final List<Multiplier> multipliers;

  Orbit(Shooting closed) {
    PeriodMap map = closed.map;
    period = map.period;
    position = map.trace(closed.point(), Column.INTERFACE, STEPS);
    flux = map.trace(closed.point(), Column.FLUX, STEPS);
    wallTemperature = map.trace(closed.point(), Column.WALL_TEMPERATURE, STEPS);
    multipliers = List.copyOf(closed.multipliers());
  }

  /** Returns the period, in s. */
  public double period() {
    return period;
  }

  /** Returns the largest Floquet multipliers, largest first. */
  public List<Multiplier> multipliers() {
    return multipliers;
  }

  /** Returns whether every multiplier lies inside the unit circle. */
  public boolean stable() {
    return multipliers.get(0).modulus() < 1 - RESOLUTION;
  }

  boolean unstable() {
    return multipliers.get(0).modulus() > 1 + RESOLUTION;
  }

  /** Returns the mean of s over the period, in m. */
  public double meanInterface() {
    return Arrays.stream(position, 0, STEPS).average().orElseThrow();
  }

  /** Returns half the range of s, in m. */
  public double swing() {
    var range = Arrays.stream(position).summaryStatistics();
    return (range.getMax() - range.getMin()) / 2;
  }

  /** Returns equally spaced times from 0 to the period, in s. */
  public double[] time() {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> period * i / STEPS).toArray();
  }

  /** Returns s at those times, in m. */
  public double[] interfacePosition() {
    return position.clone();
  }

  /** Returns the flux at the wall at those times, in W/m². */
  public double[] flux() {
    return flux.clone();
  }

  /** Returns the wall's temperature at those times, in °C. */
  public double[] wallTemperature() {
    return wallTemperature.clone();
  }
}
