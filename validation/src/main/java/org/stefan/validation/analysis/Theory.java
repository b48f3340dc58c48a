package org.stefan.validation.analysis;

/**
 * The constants of the stability theorem. The paper has α = 1 and L = 1, so its functionals are
 * formed here with lengths in L and times in L²/α.
 *
 * @param optimizer s*, in m
 * @param hessian H, the map's curvature at s*
 * @param loopGain KH in 1/s: the steady command is -KH (E - s*)
 * @param diffusivity α, in m²/s
 * @param length L, in m
 */
public record Theory(
    double optimizer, double hessian, double loopGain, double diffusivity, double length) {
  /** Returns m = min(α / (4 s*²), KH) in 1/s. It bounds the decay of the squared norm. */
  public double guaranteedRate() {
    return Math.min(diffusivity / (4 * optimizer * optimizer), loopGain);
  }

  /** Returns -α ((k + ½) π / s*)² in 1/s, the exact eigenvalue of conduction mode k, from 0. */
  public double conductionEigenvalue(int mode) {
    double waveNumber = (mode + 0.5) * Math.PI / optimizer;
    return -diffusivity * waveNumber * waveNumber;
  }

  /** Returns ρ_V = KH / (4 s*), the weight of ϑ² in V. A pure number. */
  public double errorWeight() {
    return scaledGain() / (4 * optimizer / length);
  }

  /** Returns n = max(1, 8 s* KH), the exponent in W = V exp(-n s). A pure number. */
  public double growthExponent() {
    return Math.max(1, 8 * optimizer / length * scaledGain());
  }

  double timeScale() {
    return length * length / diffusivity;
  }

  double scaledGain() {
    return loopGain * timeScale();
  }
}
