package org.stefan.api.internal;

import org.stefan.api.Boundary;
import org.stefan.api.Medium;

/**
 * An end of the body in the loop's variables.
 *
 * @param area the end's, over the wall's
 */
public record Surroundings(Boundary boundary, Medium medium, double area) {
  public boolean held() {
    return boundary.held();
  }

  /** Returns their u. */
  public double value(double time) {
    return medium.scaled(boundary.temperature().value(time));
  }

  /** Returns how much less flux enters per unit of u at the end, in m/s. */
  public double transfer(double time) {
    return area
        * boundary.heatTransfer().value(time)
        / (medium.material().density() * medium.material().heatCapacity());
  }

  /** Returns the flux in at an end that is not held, in m/s, given u there. */
  public double flux(double time, double atEnd) {
    return area * medium.speed(boundary.flux().value(time))
        + transfer(time) * (value(time) - atEnd);
  }
}
