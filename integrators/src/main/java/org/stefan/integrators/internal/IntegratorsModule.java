package org.stefan.integrators.internal;

import org.stefan.api.Service;
import org.stefan.api.StefanModule;

/** Binds the time integrators. */
public final class IntegratorsModule extends StefanModule {
  @Override
  protected void configure() {
    add(Service.INTEGRATOR, Radau.PART);
    add(Service.INTEGRATOR, DiagonallyImplicit.BACKWARD_EULER);
    add(Service.INTEGRATOR, DiagonallyImplicit.SDIRK2);
    add(Service.INTEGRATOR, RungeKutta.PART);
  }
}
