package org.stefan.spectral.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Body;
import org.stefan.api.Boundary;
import org.stefan.api.Geometry;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.body.internal.JacobianCheck;
import org.stefan.body.internal.MovingLayers;

class SpectralPlantsTest {
  private static final Medium UNIT = new Medium(new Material(1, 1, 1, 1, 0), false);

  /** Modes of diffusion with an insulated wall are cosines, with λ = ((k + 1/2) π)². */
  @Test
  void theSlowModesAreCosines() {
    Modes modes = Modes.of(20);
    for (int k = 0; k < 4; k++) {
      assertEquals(Math.pow((k + 0.5) * Math.PI, 2), modes.decay[k], 1e-9);
      assertEquals(Math.sqrt(2), Math.abs(modes.wall[k]), 1e-9);
    }
  }

  /** The ideal Jacobian leaves out advection, which is of the order of u. */
  @Test
  void theIdealPlantHasItsJacobian() {
    Plant plant = new SpectralPlant(Modes.of(9), 0.6);
    double[] state = new double[plant.stateSize()];
    plant.initialize(0.5, x -> 1e-3 * Math.cos(Math.PI * x), state);
    assertEquals(0, JacobianCheck.defect(plant, 0, state, 0, 1e-6), 1e-2);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.3, 0",
    "0, 0, 0, 0",
    "0, 0, 0.8, 0",
    "0, 0, 0.3, 1",
    "1, 2, 0.3, 0",
    "2, -1, 0.8, 1",
    "2, -1, 0, 0"
  })
  void aRealPlantHasItsJacobian(int power, double curvature, double position, double slope) {
    Body.Properties near = new Body.Properties(t -> Math.exp(slope * t), t -> 1, slope == 0);
    Body body =
        Body.ideal(UNIT, 1, position)
            .withNearPhase(near)
            .withFarPhase(
                new Body.FarPhase(
                    Body.Properties.of(2, 0.8),
                    x -> position - x,
                    Boundary.convective(t -> 3, t -> -1)))
            .withGeometry(new Geometry(power, curvature))
            .withWall(Boundary.convective(t -> 4, t -> 1))
            .withHeater(new Body.HeaterMass(0.5, 7, 0.9))
            .withSideLoss(new Body.SideLoss(2, t -> -0.5));
    Plant plant = MovingLayers.plant(body, 1, stretch -> new SpectralGrid(10, stretch));
    double[] state = new double[plant.stateSize()];
    plant.initialize(position, x -> Math.sin(position - x), state);
    assertEquals(0, JacobianCheck.defect(plant, 0, state, 0.4, 1e-6), 1e-3);
  }

  /** With u so small, the stretching that the modes' Jacobian leaves out does not show. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4})
  void theModesHaveTheirJacobian(double position) {
    Plant plant = SpectralModule.plant(cooled(position, 1e-5), 1, 10);
    double[] state = new double[plant.stateSize()];
    plant.initialize(position, x -> 1e-5 * (position - x), state);
    assertEquals(0, JacobianCheck.defect(plant, 0, state, 0, 1e-6), 1e-3);
  }

  @Test
  void theModesAndThePointsAreOneMethod() {
    Body body = cooled(0.4, 1);
    double[][] found = new double[2][];
    for (int k = 0; k < 2; k++) {
      Plant plant =
          k == 0
              ? SpectralModule.plant(body, 1, 12)
              : MovingLayers.plant(body, 1, stretch -> new SpectralGrid(12, stretch));
      double[] state = new double[plant.stateSize()];
      double[] rate = new double[state.length];
      plant.initialize(0.4, x -> Math.sin(0.4 - x), state);
      for (int step = 0; step < 1000; step++) {
        plant.rates(0, state, 0.7, rate);
        Arrays.setAll(state, i -> state[i] + 1e-8 * rate[i]);
      }
      found[k] = new double[11];
      Arrays.setAll(found[k], i -> plant.scaledTemperatureAt(state, i / 10.0));
    }
    assertArrayEquals(found[0], found[1], 1e-12);
  }

  private static Body cooled(double position, double level) {
    return Body.ideal(UNIT, 1, position)
        .withFarPhase(
            new Body.FarPhase(
                Body.Properties.of(2, 0.8),
                x -> level * (position - x),
                Boundary.heldAt(t -> level * (position - 1))))
        .withWall(Boundary.convective(t -> 4, t -> level))
        .withHeater(new Body.HeaterMass(0.5, 7, level))
        .withSideLoss(new Body.SideLoss(2, t -> -level));
  }

  @Test
  void aProfileWithCornersKeepsItsHeat() {
    Plant plant = new SpectralPlant(Modes.of(15), 1);
    double[] state = new double[plant.stateSize()];
    plant.initialize(0.5, x -> Math.max(0, 1 - Math.abs(x - 0.17) / 0.01), state);
    assertEquals(0.01, plant.storedHeat(state), 1e-9);
  }
}
