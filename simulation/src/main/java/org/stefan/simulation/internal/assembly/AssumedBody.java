package org.stefan.simulation.internal.assembly;

import org.stefan.api.Body;
import org.stefan.api.Material;
import org.stefan.api.Medium;

/**
 * What the loop is told of the body: how it is built, with properties at the melting point. It is
 * told neither the losses at the front and along the sides, nor any temperature at the start.
 */
final class AssumedBody {
  private AssumedBody() {}

  /** Takes s(0) as the part may know it. The far phase is assumed as wrong as the near one. */
  static Body of(Body real, Medium assumed, double start) {
    Material told = assumed.material();
    Material truth = real.medium().material();
    Body body =
        Body.ideal(assumed, real.length(), start)
            .withGeometry(real.geometry())
            .withWall(real.wall());
    if (real.farPhase().isPresent()) {
      Body.FarPhase far = real.farPhase().get();
      double melting = truth.meltingTemperature();
      Body.Properties properties =
          Body.Properties.of(
              far.properties().conductivity().value(melting)
                  * told.conductivity()
                  / truth.conductivity(),
              far.properties().heatCapacity().value(melting)
                  * told.heatCapacity()
                  / truth.heatCapacity());
      body =
          body.withFarPhase(
              new Body.FarPhase(properties, x -> told.meltingTemperature(), far.end()));
    }
    if (real.heaterMass().isPresent()) {
      Body.HeaterMass mass = real.heaterMass().get();
      return body.withHeater(
          new Body.HeaterMass(mass.capacity(), mass.contact(), told.meltingTemperature()));
    }
    return real.heaterLag().isPresent() ? body.withHeater(real.heaterLag().get()) : body;
  }
}
