package org.stefan.api;

import java.util.Optional;

/** A law around another, which may be continuous or sampled. Override {@link #command}. */
public interface ControllerWrapper extends Controller, Wrapper<Controller> {
  @Override
  default double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return inner().command(now, estimate, state, rate);
  }

  @Override
  default double horizon(double delay) {
    return inner().horizon(delay);
  }

  @Override
  default Goal goal() {
    return inner().goal();
  }

  @Override
  default double ownSwingFrequency() {
    return inner().ownSwingFrequency();
  }

  @Override
  default Optional<Curve> fluxGivenInAdvance() {
    return inner().fluxGivenInAdvance();
  }

  @Override
  default double nextBreak(double time) {
    return inner().nextBreak(time);
  }
}
