package org.stefan.fdm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Body;
import org.stefan.api.Boundary;
import org.stefan.api.Curve;
import org.stefan.api.Geometry;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.body.internal.JacobianCheck;
import org.stefan.body.internal.MovingLayers;

class GridPlantsTest {
  private static final int CELLS = 12;
  private static final Medium MEDIUM = new Medium(new Material(0.7, 1.1, 1.3, 0.9, 0), false);

  private static double[] filled(Plant plant, double position, Curve profile) {
    double[] state = new double[plant.stateSize()];
    plant.initialize(position, profile, state);
    return state;
  }

  private static Boundary anyEnd(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> Boundary.INSULATED;
      case 1 -> Boundary.heldAt(t -> 0.3 - t);
      default -> Boundary.convective(t -> 5, t -> t - 0.2);
    };
  }

  private static Body anyBody(Random random, double position) {
    Body body =
        Body.ideal(MEDIUM, 1, position)
            .withGeometry(new Geometry(random.nextInt(3), random.nextBoolean() ? 2 : -1))
            .withWall(anyEnd(random));
    if (random.nextBoolean()) {
      body =
          body.withNearPhase(new Body.Properties(t -> 0.7 * Math.exp(t), t -> 1.3 + t * t, false));
    }
    if (random.nextInt(3) > 0) {
      body =
          body.withFarPhase(new Body.FarPhase(Body.Properties.of(2, 0.8), x -> -x, anyEnd(random)));
    }
    if (random.nextBoolean()) {
      body = body.withSideLoss(new Body.SideLoss(3, t -> -0.4)).withFrontFlux(t -> -0.2);
    }
    return switch (body.wall().held() ? 0 : random.nextInt(3)) {
      case 0 -> body;
      case 1 -> body.withHeater(new Body.HeaterLag(0.3, 0.6));
      default -> body.withHeater(new Body.HeaterMass(0.5, 7, 0.9));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"moving", "fixed", "range"})
  void everyBodyHasItsJacobianAndKeepsItsEnergy(String kind) {
    Random random = new Random(13);
    for (int trial = 0; trial < 300; trial++) {
      double position = new double[] {0, 0.03, 0.37, 0.71, 0.96}[trial % 5];
      Body body = anyBody(random, position);
      if (kind.equals("range") && body.farPhase().isPresent()) {
        body = body.withMeltingRange(0.3);
      }
      Plant plant =
          kind.equals("moving")
              ? MovingLayers.plant(body, 1, stretch -> new CellGrid(CELLS, stretch))
              : FixedCells.plant(body, CELLS);
      double[] state = filled(plant, position, x -> Math.sin(position - x));
      double flux = body.wall().held() ? 0 : 0.4;
      String where = body.features() + " at " + position;
      // A range has corners that a long nudge would straddle; crowded cells drown a short one.
      // The nudge is a share of the error scales, and those of a range are fifty times as large.
      double nudge = kind.equals("moving") ? 1e-4 : body.meltingRange() > 0 ? 1e-7 / 50 : 1e-7;
      assertEquals(0, JacobianCheck.defect(plant, 0.1, state, flux, nudge), 1e-3, where);
      double[] rate = new double[state.length];
      plant.rates(0.1, state, flux, rate);
      assertEquals(flux, plant.bodyAndHeaterEnergy(rate) - plant.exchangedHeat(rate), 1e-10, where);
    }
  }

  /** The front-fixed Jacobian leaves out advection, which is of the order of u. */
  @Test
  void theIdealPlantsHaveTheirJacobians() {
    Plant fixed = new EnthalpyPlant(CELLS, 1, 0.6, 0);
    double[] hot = filled(fixed, 0.53, x -> 2 * (0.53 - x));
    assertEquals(0, JacobianCheck.defect(fixed, 0, hot, 0.4, 1e-6), 1e-6);
    Plant moving = new FrontFixedPlant(CELLS, 0.6);
    double[] mild = filled(moving, 0.53, x -> 1e-3 * Math.cos(x * Math.PI / 1.06));
    assertEquals(0, JacobianCheck.defect(moving, 0, mild, 0, 1e-6), 1e-2);
  }

  /** A linear profile is steady, so the front moves at α times its slope. */
  @Test
  void aLinearProfileGivesTheFrontItsSlope() {
    Body body = Body.ideal(MEDIUM, 1, 0.5).regrowing();
    for (Plant plant :
        new Plant[] {
          new FrontFixedPlant(CELLS, MEDIUM.diffusivity()),
          MovingLayers.plant(body, 1, stretch -> new CellGrid(CELLS, stretch))
        }) {
      double[] state = filled(plant, 0.5, x -> 3 * (0.5 - x));
      double[] rate = new double[state.length];
      plant.rates(0, state, 3 * MEDIUM.diffusivity(), rate);
      for (int i = 0; i < state.length; i++) {
        state[i] += 1e-6 * rate[i];
      }
      assertEquals(0.5 + 3e-6 * MEDIUM.diffusivity(), plant.interfacePosition(state), 1e-14);
    }
  }

  @Test
  void aNarrowHotSpotKeepsItsHeat() {
    Curve spot = x -> 40 * Math.exp(-Math.pow((x - 0.2137) / 0.003, 2));
    for (Plant plant : new Plant[] {new FrontFixedPlant(5, 1), new EnthalpyPlant(5, 1, 1, 0)}) {
      assertEquals(0.12 * Math.sqrt(Math.PI), plant.storedHeat(filled(plant, 0.5, spot)), 1e-13);
    }
  }
}
