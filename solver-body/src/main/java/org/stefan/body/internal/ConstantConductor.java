package org.stefan.body.internal;

import java.util.Arrays;

/** A phase with constant properties: h = c u and w = k u, both scaled. */
final class ConstantConductor extends Conductor {
  ConstantConductor(double conductivity, double capacity) {
    valueSlope = 1 / capacity;
    potentialSlope = conductivity / capacity;
  }

  @Override
  public void atHeat(double h) {
    heat = h;
    value = valueSlope * h;
    potential = potentialSlope * h;
  }

  @Override
  void atBalance(double a, double b, double target) {
    atHeat(target / (a * potentialSlope + b * valueSlope));
  }

  @Override
  void convert(Layer layer, int from, int to) {
    double[] heats = layer.heat;
    double[] values = layer.value;
    double[] potentials = layer.potential;
    for (int i = from; i < to; i++) {
      values[i] = valueSlope * heats[i];
      potentials[i] = potentialSlope * heats[i];
    }
    Arrays.fill(layer.valueSlope, from, to, valueSlope);
    Arrays.fill(layer.potentialSlope, from, to, potentialSlope);
  }
}
