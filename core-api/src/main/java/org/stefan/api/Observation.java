package org.stefan.api;

/** An observer's view of the plant. It is valid only during one call. */
public final class Observation {
  private double interfacePosition;
  private double storedHeat;
  private double nearHeat;
  private double loss;
  private double restingHeat;

  /** Records s and ∫u dx, in m, for a body of one phase. */
  public void set(double interfacePosition, double storedHeat) {
    set(interfacePosition, storedHeat, storedHeat);
  }

  /** Records s, ∫u dx over both phases, and {@link Readings#nearHeat}, all in m. */
  public void set(double interfacePosition, double storedHeat, double nearHeat) {
    this.interfacePosition = interfacePosition;
    this.storedHeat = storedHeat;
    this.nearHeat = nearHeat;
  }

  /**
   * Records a loss, which the loop then makes up.
   *
   * @param loss the speed v that would hold the front still, in m/s
   * @param restingHeat ∫u dx in that steady state, in m: ℓ s²/2α for a loss ℓ at a plane front
   */
  public void setLoss(double loss, double restingHeat) {
    this.loss = loss;
    this.restingHeat = restingHeat;
  }

  public double interfacePosition() {
    return interfacePosition;
  }

  public double storedHeat() {
    return storedHeat;
  }

  public double nearHeat() {
    return nearHeat;
  }

  public double loss() {
    return loss;
  }

  public double restingHeat() {
    return restingHeat;
  }
}
