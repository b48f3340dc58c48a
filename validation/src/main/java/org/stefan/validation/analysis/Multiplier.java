package org.stefan.validation.analysis;

/**
 * A Floquet multiplier: the factor by which a small departure from the orbit grows in one period.
 *
 * @param real its real part
 * @param imaginary its imaginary part
 */
public record Multiplier(double real, double imaginary) {
  /** Returns exp(λ T): what an eigenvalue of the average system amounts to over a period in s. */
  public static Multiplier of(Eigenvalue root, double period) {
    double modulus = Math.exp(root.real() * period);
    double angle = root.imaginary() * period;
    return new Multiplier(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  /** Returns the distance from zero, which is under 1 for a mode that decays. */
  public double modulus() {
    return Math.hypot(real, imaginary);
  }
}
