package org.stefan.simulation.internal.parts;

import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.StefanModule;
import org.stefan.simulation.internal.model.NoProbe;

/** Binds this module's parts. */
public final class SimulationModule extends StefanModule {
  @Override
  protected void configure() {
    add(Service.MAP, Part.of("none", "no output is measured", setup -> (position, time) -> 0));
    add(Service.MAP, QuadraticMap.PART);
    add(Service.MAP, FormulaMap.PART);
    add(Service.MAP, TableMap.PART);
    add(
        Service.OBSERVER,
        Part.of("none", "the whole state is measured", setup -> new NoObserver()));
    add(Service.PROBE, Part.of("none", "no probing", setup -> new NoProbe()));
    add(
        Service.ESTIMATOR,
        Part.of("none", "no estimates", setup -> (now, state, rate, result) -> {}));
  }
}
