package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The references come from an independent program: Galerkin with 20 modes, and CVODE at 1e-12. Two
 * of its resolutions agree to 4e-8.
 */
class RigReferenceTest {
  static Stream<Arguments> cases() {
    return Stream.of(
        arguments("loss-uncompensated", Cases.paper("plant.front_flux=-0.02")),
        arguments(
            "loss-compensated",
            Cases.paper("plant.front_flux=-0.02 observer.type=loss observer.rate=0.5")),
        arguments(
            "heater-only", Cases.paper(Rigs.HEATER_ONLY + "observer.type=loss observer.rate=0.5")),
        arguments(
            "backstepping",
            Cases.paper(
                Rigs.COLD
                    + "observer.type=backstepping observer.rate=5 observer.initial_temperature=101 run.duration=50")),
        arguments(
            "unbiased",
            Cases.paper(
                Rigs.COLD
                    + "map.type=formula map.expression=4-(s-0.8)^2/2+0.2*(s-0.8)^3 probe.type=decaying probe.decay_rate=0.05")),
        arguments(
            "bounded",
            Cases.paper(
                "plant.initial_temperature=100 controller.type=bounded controller.amplitude=0.1 controller.frequency=1 controller.gain=-20")),
        arguments(
            "safety",
            Rigs.plant(
                "plant.initial_interface=0.12 controller.type=open-loop controller.flux=0.3 safety.max_interface=0.7 safety.rate=1 run.duration=10")),
        arguments(
            "event",
            Rigs.plant(
                "plant.front_flux=-0.02 controller.type=setpoint controller.target=0.8 controller.rate=1 trigger.relative=0.2 trigger.absolute=0.001 run.duration=20")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theFrontFollowsTheReference(String name, Scenario scenario) {
    double[] front = Rigs.run(scenario.with("run.output_every", 0.1)).column(Column.INTERFACE);
    for (double[] row : Cases.reference("law-" + name)) {
      assertEquals(row[1], front[(int) Math.round(row[0] * 10)], 2e-6, "s at t = " + row[0]);
    }
  }
}
