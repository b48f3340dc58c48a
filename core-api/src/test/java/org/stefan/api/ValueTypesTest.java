package org.stefan.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ValueTypesTest {
  private static final Medium FREEZING = new Medium(new Material(2, 900, 2000, 300_000, 1), true);

  @Test
  void inFreezingColdAndCoolingAdvanceTheFront() {
    assertEquals(0.1, FREEZING.scaled(-14), 1e-15);
    assertEquals(-14, FREEZING.temperature(0.1), 1e-13);
    assertEquals(1e-6, FREEZING.speed(-270), 1e-20);
    assertEquals(-270, FREEZING.flux(1e-6), 1e-12);
  }

  @Test
  void aCurvedBodyHasItsVolumePerAreaOfWall() {
    // A whole ball has R/3, and a tube from R = 2 to 3 has (3² - 2²) / (2 · 2).
    assertEquals(2.0 / 3, new Geometry(2, -0.5).volume(2), 1e-15);
    assertEquals(1.25, new Geometry(1, 0.5).volume(1), 1e-15);
    assertEquals(2.25, new Geometry(2, 0.5).area(1), 1e-15);
  }

  @Test
  void aRefinedBodyLeavesTheFirstAsItWas() {
    Body lagging = Body.ideal(FREEZING, 1, 0).withHeater(new Body.HeaterLag(1, 0));
    Body massive = lagging.withHeater(new Body.HeaterMass(1, 1, 0)).withGeometry(Geometry.PLANAR);
    assertEquals(Set.of(Body.Feature.HEATER_LAG), lagging.features());
    assertEquals(Set.of(Body.Feature.HEATER_MASS), massive.features());
  }

  @Test
  void aStepOnFourNodesFollowsACubic() {
    Step step = new Step(new StepBasis(0, 0.2, 0.7, 1), 1);
    step.span(1, 3);
    for (int node = 0; node < 4; node++) {
      step.state(node)[0] = Math.pow(step.time(node), 3);
    }
    double[] state = new double[1];
    step.interpolate(2, state);
    assertEquals(8, state[0], 1e-13);
  }
}
