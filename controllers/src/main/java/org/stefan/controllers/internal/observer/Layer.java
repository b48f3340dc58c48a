package org.stefan.controllers.internal.observer;

import org.stefan.api.Geometry;

/**
 * One phase as a single spectral element, from an end of the body at ξ = 0 to the front at ξ = 1.
 * Its states are u at all points but the front, where u is 0. Fluxes are speeds per area of wall.
 */
final class Layer {
  /** Gives the centre of a solid cylinder or sphere a little mass, as a share of the front's. */
  private static final double LEAST_AREA = 1e-4;

  final Lobatto grid;

  /** The index of the first state, and of the one after the last. */
  final int from;

  final int to;

  private final Geometry geometry;
  private final double end;
  private final double assumedCapacity;
  private final int last;
  private final double[] values;

  /** ∂u/∂ξ. */
  private final double[] slopes;

  /** The weight of each point, times its area. */
  private final double[] shares;

  /** From the end to the front, in m: negative for the far phase. */
  private double span;

  private double capacity;

  /** Takes the end's distance from the wall, and the heat capacity over the near phase's. */
  Layer(int degree, int from, Geometry geometry, double end, double capacity) {
    this.from = from;
    this.geometry = geometry;
    this.end = end;
    assumedCapacity = capacity;
    this.capacity = capacity;
    grid = new Lobatto(degree);
    last = degree;
    to = from + degree;
    values = new double[degree + 1];
    slopes = new double[degree + 1];
    shares = grid.weights.clone();
  }

  /** Adds a profile that is linear, from u at the end to 0 at the front. */
  void addLinear(double atEnd, double[] state) {
    for (int i = 0; i < last; i++) {
      state[from + i] += atEnd * (1 - grid.points[i]);
    }
  }

  /** Takes up a state. All else refers to the one that was last loaded. */
  void load(double[] state, double front) {
    System.arraycopy(state, from, values, 0, last);
    span = front - end;
    if (geometry.power() > 0) {
      double least = LEAST_AREA * geometry.area(front);
      for (int i = 0; i <= last; i++) {
        shares[i] = grid.weights[i] * Math.max(least, geometry.area(position(i)));
      }
    }
  }

  /** Sets the heat capacity to a multiple of the assumed one. */
  void scaleCapacity(double factor) {
    capacity = factor * assumedCapacity;
  }

  /** Overrules the loaded u at the end. */
  void hold(double value) {
    values[0] = value;
  }

  double capacity() {
    return capacity;
  }

  /** Returns the volume that the front's own point stands for, in m. */
  double frontVolume() {
    return shares[last] * Math.abs(span);
  }

  double atEnd() {
    return values[0];
  }

  double position(int point) {
    return end + grid.points[point] * span;
  }

  double valueAt(double x) {
    return grid.interpolate(values, Math.max(0, Math.min(1, (x - end) / span)));
  }

  /** Returns the sensible heat, in m. */
  double heat() {
    double sum = 0;
    for (int i = 0; i < last; i++) {
      sum += shares[i] * values[i];
    }
    return capacity * Math.abs(span) * sum;
  }

  /**
   * Returns the flux into a front at rest. It must come before {@link #drag} and {@link #rates}.
   */
  double conduct(double conductance) {
    for (int i = 0; i <= last; i++) {
      double[] row = grid.slopes[i];
      double slope = 0;
      for (int j = 0; j < last; j++) {
        slope += row[j] * values[j];
      }
      slopes[i] = slope;
    }
    return conductance * gathered(last);
  }

  /** Returns the flux that the front's own point takes up, per speed of the front. */
  double drag() {
    return -capacity * shares[last] * Math.signum(span) * slopes[last];
  }

  /** Fills in the rates, given the flux in at the end and ds/dt. */
  void rates(double conductance, double flux, double frontSpeed, double[] rate) {
    double perMass = 1 / (capacity * Math.abs(span));
    double stretch = frontSpeed / span;
    for (int i = 0; i < last; i++) {
      double gain = conductance * gathered(i) + (i == 0 ? flux : 0);
      rate[from + i] = gain * perMass / shares[i] + stretch * grid.points[i] * slopes[i];
    }
  }

  /** Returns -∫ A u_x φ_x dx for one node's polynomial φ. */
  private double gathered(int node) {
    double sum = 0;
    for (int i = 0; i <= last; i++) {
      sum += shares[i] * slopes[i] * grid.slopes[i][node];
    }
    return -sum / Math.abs(span);
  }
}
