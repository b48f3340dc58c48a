package org.stefan.body.internal;

import org.stefan.api.Boundary;
import org.stefan.api.Medium;

/**
 * One end of a layer at one instant. The outside gives q = source - conductance · u, or holds u.
 * The grid gives w = trace + resistance · q. Together they fix u and the flux q into the layer.
 */
public final class Surface {
  /** q, per area of this surface. */
  public double flux;

  /** u. */
  public double value;

  /** -∂q/∂trace. */
  public double stiffness;

  /** ∂q/∂source. */
  public double gain;

  /** ∂u/∂trace. */
  double valueByTrace;

  /** ∂u/∂source. */
  double valueBySource;

  double source;
  double conductance;
  private final boolean held;

  /** A held surface is at u = 0, as a front is, until it is given a boundary's temperature. */
  Surface(boolean held) {
    this.held = held;
  }

  boolean held() {
    return held;
  }

  /** Takes the outside's law at a time. */
  void expose(Boundary boundary, Medium medium, double time) {
    double outside = medium.scaled(boundary.temperature().value(time));
    if (held) {
      value = outside;
    } else {
      conductance = Physics.perCapacity(medium, boundary.heatTransfer().value(time));
      source = medium.speed(boundary.flux().value(time)) + conductance * outside;
    }
  }

  /** Finds u, q and their derivatives. */
  public void meet(Conductor phase, double trace, double resistance) {
    if (held) {
      phase.atBalance(0, 1, value);
      stiffness = 1 / resistance;
      flux = (phase.potential - trace) * stiffness;
      return;
    }
    phase.atBalance(1, resistance * conductance, trace + resistance * source);
    value = phase.value;
    flux = source - conductance * value;
    valueByTrace =
        phase.valueSlope / (phase.potentialSlope + resistance * conductance * phase.valueSlope);
    valueBySource = resistance * valueByTrace;
    stiffness = conductance * valueByTrace;
    gain = 1 - conductance * valueBySource;
  }
}
