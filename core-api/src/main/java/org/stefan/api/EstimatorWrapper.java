package org.stefan.api;

/** An estimator around another, which may be continuous or sampled. Override {@link #estimate}. */
public interface EstimatorWrapper extends Estimator, Wrapper<Estimator> {
  @Override
  default void estimate(Measurement now, double[] state, double[] rate, Estimate result) {
    inner().estimate(now, state, rate, result);
  }

  @Override
  default double window() {
    return inner().window();
  }
}
