package org.stefan.spectral.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
import org.stefan.body.internal.Stretch;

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

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, -4})
  void theGridDifferentiatesToRoundOff(double strength) {
    SpectralGrid grid = new SpectralGrid(40, new Stretch(strength));
    double[] values = new double[40];
    double[] differences = new double[41];
    for (int i = 0; i < 40; i++) {
      values[i] = Math.sin(Math.PI * grid.centres[i]);
    }
    grid.difference(values, differences);
    for (int q = 0; q <= 40; q++) {
      assertEquals(
          Math.PI * Math.cos(Math.PI * grid.faces[q]), differences[q] / grid.spacings[q], 1e-9);
    }
  }

  @Test
  void aProfileWithCornersKeepsItsHeat() {
    Plant plant = new SpectralPlant(Modes.of(15), 1);
    double[] state = new double[plant.stateSize()];
    plant.initialize(0.5, x -> Math.max(0, 1 - Math.abs(x - 0.17) / 0.01), state);
    assertEquals(0.01, plant.storedHeat(state), 1e-9);
  }
}
