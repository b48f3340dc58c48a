package org.stefan.controllers.internal;

import org.stefan.api.Service;
import org.stefan.api.StefanModule;

/** Binds the built-in probes, estimators and controllers. */
public final class ControllersModule extends StefanModule {
  @Override
  protected void configure() {
    add(Service.PROBE, Probes.MOVING_BOUNDARY);
    add(Service.PROBE, Probes.SURFACE);
    add(Service.PROBE, VanishingProbe.PART);
    add(Service.PROBE, DecayingProbe.PART);
    add(Service.PROBE, SineProbe.PART);
    add(Service.ESTIMATOR, Demodulation.PART);
    add(Service.ESTIMATOR, Washout.PART);
    add(Service.ESTIMATOR, MovingAverage.PART);
    add(Service.ESTIMATOR, LeastSquares.PART);
    add(Service.ESTIMATOR, ExactEstimator.PART);
    add(Service.CONTROLLER, PlainController.PART);
    add(Service.CONTROLLER, FilteredController.FILTERED);
    add(Service.CONTROLLER, FilteredController.PREDICTOR);
    add(Service.CONTROLLER, NewtonController.PART);
    add(Service.CONTROLLER, PhaseSafeController.PART);
    add(Service.CONTROLLER, ClassicalController.PART);
    add(Service.CONTROLLER, BoundedController.PART);
    add(Service.CONTROLLER, SetpointController.PART);
    add(Service.CONTROLLER, OpenLoop.PART);
  }
}
