package org.stefan.spectral.internal;

import org.stefan.api.Body;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.StefanModule;
import org.stefan.body.internal.Crowding;
import org.stefan.body.internal.MovingLayers;

/** Binds the spectral plant. */
public final class SpectralModule extends StefanModule {
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", "one more than the degree of each phase's polynomial")
          .atLeast(3)
          .atMost(256)
          .orElse("16, and more for a fast probe or a real plant", SpectralModule::defaultNodes);

  @Override
  protected void configure() {
    add(
        Service.SOLVER,
        Part.of(
            "chebyshev",
            "Galerkin method on Chebyshev polynomials; converges geometrically",
            SpectralModule::plant,
            NODES));
  }

  private static Plant plant(Setup setup) {
    int nodes = setup.get(NODES);
    if (setup.body().features().isEmpty()) {
      return new SpectralPlant(Modes.of(nodes - 1), setup.medium().diffusivity());
    }
    return plant(setup.body(), setup.duration(), nodes);
  }

  /** Returns a real plant, with so many nodes in each phase. */
  static Plant plant(Body body, double duration, int nodes) {
    boolean uniform =
        !body.features().contains(Body.Feature.CURVATURE)
            && !body.features().contains(Body.Feature.VARIABLE_PROPERTIES);
    return MovingLayers.plant(
        body,
        duration,
        stretch -> uniform ? new ModalGrid(nodes, stretch) : new SpectralGrid(nodes, stretch));
  }

  private static int defaultNodes(Setup setup) {
    // The probe's thermal wave decays over sqrt(2α/ω).
    double decays =
        setup.length() * Math.sqrt(setup.probeFrequency() / (2 * setup.medium().diffusivity()));
    double least = setup.body().features().isEmpty() ? 16 : usualNodes(setup);
    return (int) Math.min(48, Math.max(least, Math.ceil(10 + 2 * decays)));
  }

  /** The more a grid is crowded, the more nodes it needs. Curvature steepens the other end too. */
  private static double usualNodes(Setup setup) {
    Crowding crowding = Crowding.of(setup.body(), setup.duration());
    double curved = Math.abs(crowding.near().strength());
    return 12 + 3 * Math.max(3, Math.max(curved, -crowding.far().strength())) + 2 * curved;
  }
}
