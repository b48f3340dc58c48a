package org.stefan.api;

import java.util.List;
import java.util.Set;

/** An observer around another, which may be continuous or sampled. Override {@link #estimate}. */
public interface ObserverWrapper extends SampledObserver, Wrapper<Observer> {
  @Override
  default Set<Sensor> sensors() {
    return inner().sensors();
  }

  @Override
  default List<Double> thermocouples() {
    return inner().thermocouples();
  }

  @Override
  default double initialInterface() {
    return inner().initialInterface();
  }

  @Override
  default void estimate(Readings now, double[] state, Observation result) {
    inner().estimate(now, state, result);
  }

  @Override
  default void rates(Readings now, double[] state, double[] rate) {
    inner().rates(now, state, rate);
  }

  @Override
  default double temperature(Readings now, double[] state, double x) {
    return inner().temperature(now, state, x);
  }

  /** Returns the inner observer's period, or infinity if it is continuous. */
  @Override
  default double period() {
    return inner() instanceof SampledObserver sampled ? sampled.period() : Double.POSITIVE_INFINITY;
  }

  @Override
  default void correct(Readings now, double[] state) {
    if (inner() instanceof SampledObserver sampled) {
      sampled.correct(now, state);
    }
  }
}
