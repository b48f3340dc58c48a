package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Event;
import org.stefan.api.Measurement;
import org.stefan.api.Service;
import org.stefan.api.StaticMap;

/** Without a delay E' = U exactly, which gives every event's time. */
class EventsTest {
  private static double energy(Measurement now) {
    return now.interfacePosition() + now.storedHeat();
  }

  /** U is its one state, which starts at 0.1. */
  private record Relay(List<Event> events) implements Controller {
    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public void initialize(Measurement first, double[] state) {
      state[0] = 0.1;
    }

    @Override
    public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
      return state[0];
    }
  }

  private static Result run(String changes, Event... events) {
    return Plugins.with(Service.CONTROLLER, new Relay(List.of(events)))
        .run(Cases.bare("controller.type=mine run.duration=10 " + changes));
  }

  @ParameterizedTest
  @CsvSource({"0, radau", "0.3, radau", "0.003, radau", "0.3, sdirk2"})
  void aRelaySwitchesWhereItsLevelsAreCrossed(double delay, String integrator) {
    Summary summary =
        run(
                "plant.delay=" + delay + " integrator.type=" + integrator,
                Event.when("off", (now, state) -> energy(now) - 0.7)
                    .changing((now, state) -> state[0] = -0.05),
                Event.when("on", (now, state) -> state[0] < 0 ? 0.6 - energy(now) : -1)
                    .changing((now, state) -> state[0] = 0.1))
            .summary();
    // Each switch overshoots for a delay, and comes back at the other speed.
    double off = delay + 2;
    double on = off + delay + (0.1 + 0.1 * delay) / 0.05;
    double[] times = {off, on, on + delay + (0.1 + 0.05 * delay) / 0.1};
    for (int i = 0; i < times.length; i++) {
      assertEquals(i % 2 == 0 ? "off" : "on", summary.events().get(i).name());
      assertEquals(times[i], summary.events().get(i).time(), 1e-9);
    }
  }

  @Test
  void anEventStopsTheRunAndSaysWhy() {
    Result result =
        run("", Event.when("full", (now, state) -> energy(now) - 0.6234).stopping("it is full"));
    assertEquals(Outcome.STOPPED, result.summary().outcome());
    assertEquals("at t = 1.234 s it is full", result.summary().reason());
    assertEquals(1.234, result.summary().get(Metric.END_TIME), 1e-11);
    double[] times = result.column(Column.TIME);
    assertTrue(times[times.length - 1] <= 1.234);
  }

  @Test
  void anEventFiresOnceForEachRiseEvenIfItOnlyGrazes() {
    Summary summary =
        run(
                "integrator.max_step=5",
                Event.when("start", (now, state) -> 1),
                Event.when("graze", (now, state) -> 1e-6 - Math.pow(now.time() - 7.77, 2)),
                Event.when("quiet", (now, state) -> now.time() - 3).unlisted())
            .summary();
    assertEquals(
        List.of("start", "graze"), summary.events().stream().map(Occurrence::name).toList());
    assertEquals(0, summary.events().get(0).time());
    assertEquals(7.769, summary.events().get(1).time(), 1e-10);
  }

  @Test
  void eventsThatUndoEachOtherOrHaveNoValueAreNamed() {
    Summary endless =
        run(
                "",
                Event.when("down", (now, state) -> state[0])
                    .changing((now, state) -> state[0] = -1),
                Event.when("up", (now, state) -> -state[0]).changing((now, state) -> state[0] = 1))
            .summary();
    assertTrue(
        endless.reason().contains("of the controller 'mine' keeps firing"), endless.reason());
    Summary undefined =
        run("", Event.when("root", (now, state) -> -Math.sqrt(1 - now.time()))).summary();
    assertTrue(undefined.reason().contains("'root' of the controller 'mine'"), undefined.reason());
  }

  @Test
  void aMapHasADomainOfItsOwn() {
    StaticMap map =
        new StaticMap() {
          @Override
          public double value(double position, double time) {
            return position;
          }

          @Override
          public List<Event> events() {
            return List.of(
                Event.when("edge", (now, state) -> now.interfacePosition() - 0.6)
                    .stopping(Event.Ending.OUTSIDE_TABLE, "the data end"));
          }
        };
    Summary summary =
        Plugins.with(Service.MAP, map)
            .prepare(Cases.bare("map.type=mine controller.type=open-loop controller.flux=1"))
            .run();
    assertEquals(Outcome.OUTSIDE_TABLE, summary.outcome());
    assertEquals(0.6, summary.get(Metric.FINAL_INTERFACE), 1e-12);
  }

  /** E' = rate (target - E) with target = 0.5 + 0.05 t. */
  @Test
  void theSetpointFollowsATargetThatMoves() {
    Cases.assertFollows(
        Cases.STEFAN.run(
            Cases.bare(
                "controller.type=setpoint controller.rate=2 controller.target=0.5+0.05*t run.duration=5")),
        Column.ENERGY,
        t -> 0.5 + 0.05 * t - 0.025 * (1 - Math.exp(-2 * t)),
        1e-8);
  }
}
