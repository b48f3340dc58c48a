package org.stefan.fdm.internal;

import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.StefanModule;
import org.stefan.body.internal.Crowding;
import org.stefan.body.internal.MovingLayers;

/** Binds the finite-difference plants. */
public final class FiniteDifferenceModule extends StefanModule {
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", "cells in each phase")
          .atLeast(3)
          .atMost(100_000)
          .orElse(
              "200, and 600 inward to a narrow core", setup -> hasNarrowCore(setup) ? 600 : 200);

  private static final Parameter<Integer> BAR_CELLS =
      Parameter.integer("nodes", "cells in the whole bar")
          .atLeast(3)
          .atMost(100_000)
          .orElse(
              "200, and more for a real plant's thin boundary layers",
              FiniteDifferenceModule::usualCells);

  @Override
  protected void configure() {
    add(
        Service.SOLVER,
        Part.of(
            "finite-difference",
            "conservative differences on the front-fixed grid; second order",
            FiniteDifferenceModule::frontFixed,
            NODES));
    add(
        Service.SOLVER,
        Part.of(
            "enthalpy",
            "enthalpy balance on a grid fixed in the bar; second order",
            FiniteDifferenceModule::enthalpy,
            BAR_CELLS));
  }

  /** The profile is steep beside a small radius, where no grid is crowded. */
  private static boolean hasNarrowCore(Setup setup) {
    return setup.body().geometry().radius(setup.length()) < 0.25;
  }

  private static int usualCells(Setup setup) {
    if (setup.body().features().isEmpty()) {
      return 200;
    }
    double needed = 4 / Crowding.of(setup.body(), setup.duration()).thinnest();
    return 200
        * (int) Math.min(20, Math.max(hasNarrowCore(setup) ? 3 : 1, Math.ceil(needed / 200)));
  }

  private static Plant frontFixed(Setup setup) {
    int cells = setup.get(NODES);
    return setup.body().features().isEmpty()
        ? new FrontFixedPlant(cells, setup.medium().diffusivity())
        : MovingLayers.plant(
            setup.body(), setup.duration(), stretch -> new CellGrid(cells, stretch));
  }

  private static Plant enthalpy(Setup setup) {
    int cells = setup.get(BAR_CELLS);
    double diffusivity = setup.medium().diffusivity();
    double covered = cells * setup.initialInterface() / setup.length();
    // A start from s = 0 has a far thinner layer, and no profile to lose.
    if (covered < 2 && setup.initialInterface() > 1e-8 * setup.length()) {
      setup.warn(
          BAR_CELLS,
          "the initial layer covers only "
              + Numbers.brief(covered)
              + " cells of the fixed grid: its heat is kept, but its profile is lost");
    }
    return setup.body().features().isEmpty()
        ? new EnthalpyPlant(
            cells,
            setup.length(),
            diffusivity,
            setup.probeAmplitude() * setup.probeFrequency() * setup.length() / diffusivity)
        : FixedCells.plant(setup.body(), cells);
  }
}
