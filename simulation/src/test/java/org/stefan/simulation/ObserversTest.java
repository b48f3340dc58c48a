package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.Readings;
import org.stefan.api.Service;

/** The observer as a service, and the backstepping one. */
class ObserversTest {
  private static final String IDLE = "controller.type=open-loop controller.flux=0 run.duration=1 ";

  /** Believes in a cold liquid up to 0.3 m, and gives whatever it reads as the stored heat. */
  private record Stubborn(ToDoubleFunction<Readings> reading) implements Observer {
    @Override
    public Set<Sensor> sensors() {
      return Set.of();
    }

    @Override
    public List<Double> thermocouples() {
      return List.of(0.0, 0.1);
    }

    @Override
    public double initialInterface() {
      return 0.3;
    }

    @Override
    public void estimate(Readings now, double[] state, Observation result) {
      result.set(0.3, reading.applyAsDouble(now));
    }

    @Override
    public double temperature(Readings now, double[] state, double x) {
      return 77;
    }
  }

  private static Run start(ToDoubleFunction<Readings> reading, Scenario scenario) {
    return Plugins.with(Service.OBSERVER, new Stubborn(reading))
        .prepare(scenario.with("observer.type", "mine"))
        .start();
  }

  @Test
  void theLoopLearnsNothingOfThePlantButThroughItsObserver() {
    Scenario blind =
        Cases.paper(
            "controller.type=setpoint controller.target=0.35 controller.rate=1 run.duration=1");
    double[][] sent = new double[2][];
    for (int i = 0; i < 2; i++) {
      Run run =
          start(
              now -> 0,
              Cases.set(
                  blind,
                  i == 0
                      ? Rigs.COLD
                      : "plant.initial_interface=0.6 plant.initial_temperature=100.5"));
      assertTrue(run.advanceTo(0.4));
      assertEquals(77, run.measurement().temperature(0));
      sent[i] = new double[] {run.sample().get(Column.COMMAND), run.sample().get(Column.PROBE)};
    }
    assertArrayEquals(sent[0], sent[1], 1e-7);
  }

  @Test
  void aSensorThatWasNotDeclaredEndsTheRunAndIsNamed() {
    assertTrue(
        start(Readings::interfacePosition, Rigs.plant(IDLE))
            .finish()
            .reason()
            .contains("INTERFACE"));
    assertTrue(start(Readings::storedHeat, Rigs.plant(IDLE)).finish().reason().contains("PROFILE"));
    assertTrue(
        start(now -> now.temperature(0.2), Rigs.plant(IDLE))
            .finish()
            .reason()
            .contains("no thermocouple at 0.2"));
  }

  @Test
  void anObserverIsToldNeitherTheStartNorTheLoss() {
    Scenario lossy =
        Rigs.plant(
            IDLE + "observer.type=mine plant.front_flux=-0.1 plant.side_loss=1 plant.ambient=90");
    Plugins.<Observer>making(
            Service.OBSERVER,
            setup -> {
              assertThrows(IllegalStateException.class, setup::initialInterface);
              assertNotEquals(0.4, setup.body().initialInterface());
              assertEquals(Set.of(), setup.body().features());
              return new Stubborn(now -> 0);
            })
        .prepare(lossy);
  }

  @Test
  void eachThermocoupleHasNoiseOfItsOwn() {
    Run run =
        start(
            now -> now.temperature(0) - now.temperature(0.1),
            Rigs.plant(IDLE + "conditions.temperature_noise=0.1 conditions.noise_period=0.001"));
    double squares = 0;
    for (int i = 0; run.advanceTo(i * 0.001 + 0.0005); i++) {
      squares += Math.pow(run.measurement().storedHeat(), 2) / 1000;
    }
    assertEquals(2 * 0.1 * 0.1, squares, 0.003);
  }

  @Test
  void anEstimateThatIsNotFiniteIsBlamedOnTheObserver() {
    Summary summary = start(now -> now.time() > 0.2 ? Double.NaN : 0, Cases.paper("")).finish();
    assertTrue(summary.reason().contains("observer 'mine'"), summary.reason());
  }

  @Test
  void atRestTheBacksteppingErrorDecaysAtItsRate() {
    Result result =
        Rigs.run(
            Rigs.plant(
                IDLE
                    + "observer.type=backstepping observer.rate=3 observer.initial_temperature=110 plant.initial_interface=0.9 run.duration=2"));
    double[] wall = result.column("observer.wall_temperature");
    double rate = Math.log((wall[10] - 100) / (wall[15] - 100)) / 0.5;
    assertEquals(3 + Math.PI * Math.PI / (4 * 0.81), rate, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"observer.type=loss", "observer.type=backstepping", "observer.type=kalman"})
  void aSavedRunGoesOnWithTheSameBits(String observer) {
    Scenario scenario =
        Cases.paper(
            Rigs.HEATER_ONLY
                + "trigger.absolute=0.003 conditions.temperature_noise=0.001 conditions.noise_period=0.1 run.duration=6 "
                + observer);
    Run run = Cases.STEFAN.prepare(scenario).start();
    run.advanceTo(2.34);
    Run.Snapshot saved = run.save();
    Summary first = run.finish();
    run.restore(saved);
    Summary second = run.finish();
    assertEquals(Outcome.COMPLETED, second.outcome(), second.reason());
    for (Metric metric :
        List.of(Metric.FINAL_INTERFACE, Metric.HEAT_SPENT, Metric.UPDATES, Metric.STEPS)) {
      assertEquals(first.get(metric), second.get(metric));
    }
  }
}
