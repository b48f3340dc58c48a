package org.stefan.simulation.internal.loop;

import org.stefan.api.Phase;

/** A time, and all that depends on it alone. An implicit step comes back to each many times. */
final class DelayedInputs implements Phase {
  private static final double[] NONE = {};

  double time = Double.NaN;
  double sine;
  double cosine;

  /** Whether the values below have been read from the delay line as it now stands. */
  boolean recalled;

  /** v: what the actuator made of (U + S)(t - D). */
  double arriving;

  /** What was sent an assumed delay ago, if that is above 0 and a stage asks; otherwise NaN. */
  double expected = Double.NaN;

  /** ∫U up to the start of the controller's horizon. */
  double sentBefore;

  /** ∫v of all that was sent up to an assumed delay ago, if there is one and a safety filter. */
  double allSentBefore;

  /** The plant's s, ∫u dx and y, kept for as long as the count of its trials stays at this one. */
  long measuredAfter = -1;

  double position;
  double heat;
  double output;

  /** The plant's first state when those were measured, in case an integrator moves it unseen. */
  double firstState;

  /** The estimator's states one window ago. */
  double[] earlier = NONE;

  void set(double time, double frequency) {
    this.time = time;
    Turn.set(this, frequency * time);
    measuredAfter = -1;
    recalled = false;
  }

  /** Returns the array for the estimator's earlier states, which is made on first use. */
  double[] earlier(int size) {
    if (earlier.length != size) {
      earlier = new double[size];
    }
    return earlier;
  }

  void copy(DelayedInputs other) {
    time = other.time;
    measuredAfter = -1;
    sine = other.sine;
    cosine = other.cosine;
    arriving = other.arriving;
    expected = other.expected;
    sentBefore = other.sentBefore;
    allSentBefore = other.allSentBefore;
    if (other.earlier.length > 0) {
      System.arraycopy(other.earlier, 0, earlier(other.earlier.length), 0, other.earlier.length);
    }
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double sine() {
    return sine;
  }

  @Override
  public double cosine() {
    return cosine;
  }
}
