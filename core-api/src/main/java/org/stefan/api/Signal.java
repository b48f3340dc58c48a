package org.stefan.api;

/**
 * A quantity that a part logs, from {@link Setup#signal}. Each output row holds the value that was
 * last set: a continuous part sets it on every call, and a sampled part at every sample.
 */
public final class Signal {
  private double value;

  /** Starts at zero. A run makes the signals; this is for testing a part by itself. */
  public Signal() {}

  public void set(double value) {
    this.value = value;
  }

  public double value() {
    return value;
  }
}
