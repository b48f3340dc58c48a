package org.stefan.simulation.internal.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TurnTest {
  @Test
  void agreesWithTheJdkAtEverySize() {
    Random random = new Random(1);
    DelayedInputs inputs = new DelayedInputs();
    for (int i = 0; i < 100_000; i++) {
      double angle = i == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 8));
      Turn.set(inputs, angle);
      assertEquals(StrictMath.sin(angle), inputs.sine, 4e-16);
      assertEquals(StrictMath.cos(angle), inputs.cosine, 4e-16);
    }
  }
}
