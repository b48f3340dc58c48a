package org.stefan.api;

/**
 * What surrounds one end of a body. The heat that enters is q = flux + h (temperature - T), per
 * area of that end. Each curve is over time.
 *
 * @param flux in W/m²
 * @param heatTransfer h, in W/(m² K)
 * @param temperature the surroundings', in °C
 * @param held whether the end itself has that temperature, whatever the flux and h
 */
public record Boundary(Curve flux, Curve heatTransfer, Curve temperature, boolean held) {
  private static final Curve ZERO = time -> 0;

  /** An end that no heat crosses. */
  public static final Boundary INSULATED = heated(ZERO);

  /** Returns an end with a given flux. */
  public static Boundary heated(Curve flux) {
    return new Boundary(flux, ZERO, ZERO, false);
  }

  /** Returns an end that exchanges heat with a fluid. */
  public static Boundary convective(Curve heatTransfer, Curve ambient) {
    return new Boundary(ZERO, heatTransfer, ambient, false);
  }

  /** Returns an end that is held at a temperature. */
  public static Boundary heldAt(Curve temperature) {
    return new Boundary(ZERO, ZERO, temperature, true);
  }
}
