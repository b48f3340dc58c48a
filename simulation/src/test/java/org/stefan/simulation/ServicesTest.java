package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Plant;
import org.stefan.api.SampledController;
import org.stefan.api.Service;
import org.stefan.api.StaticMap;
import org.stefan.api.StefanModule;

class ServicesTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.137})
  void aSampledControllerIsCalledOnceAPeriodAndHeld(double delay) {
    List<Double> calls = new ArrayList<>();
    SampledController sampled =
        new SampledController() {
          @Override
          public double period() {
            return 0.1;
          }

          @Override
          public double sample(Measurement now, Estimate estimate) {
            calls.add(now.time());
            return 2 * (1 - now.interfacePosition() - now.storedHeat() - now.heatInFlight());
          }
        };
    Result result =
        Plugins.with(Service.CONTROLLER, sampled)
            .run(
                Cases.bare("controller.type=mine run.duration=3 run.output_every=0.05")
                    .with("plant.delay", delay));
    assertEquals(31, calls.size());
    Cases.assertFollows(
        result, Column.COMMAND, t -> Math.pow(0.8, Math.floor(10 * t + 1e-6)), 1e-12);
    Cases.assertFollows(
        result,
        Column.FLUX,
        t -> t < delay ? 0 : Math.pow(0.8, Math.floor(10 * (t - delay) + 1e-6)),
        1e-12);
  }

  @Test
  void aSolverNeedsNoJacobian() {
    Part<Plant> chebyshev = Cases.STEFAN.parts(Service.SOLVER).get(0);
    Stefan stefan =
        Stefan.create(
            new StefanModule() {
              @Override
              protected void configure() {
                add(
                    Service.SOLVER,
                    Part.of(
                        "mine",
                        "hides its Jacobian",
                        setup -> withoutJacobian(chebyshev.create(setup)),
                        chebyshev.parameters().toArray(new Parameter<?>[0])));
              }
            });
    double[] position =
        stefan
            .run(Cases.paper("solver.type=mine run.duration=2 run.output_every=0.5"))
            .column(Column.INTERFACE);
    assertEquals(Cases.reference("paper").get(3)[1], position[4], 1e-6);
  }

  private static Plant withoutJacobian(Plant plant) {
    return (Plant)
        Proxy.newProxyInstance(
            Plant.class.getClassLoader(),
            new Class<?>[] {Plant.class},
            (proxy, method, arguments) ->
                method.getName().equals("linearization")
                    ? Optional.empty()
                    : method.invoke(plant, arguments));
  }

  @Test
  void aControllerCannotSeeTheMap() {
    Stefan cheating =
        Plugins.making(
            Service.CONTROLLER,
            setup -> {
              StaticMap map = setup.trueMap();
              return (now, estimate, state, rate) -> map.slope(now.interfacePosition(), 0);
            });
    String message =
        assertThrows(
                InvalidScenarioException.class,
                () -> cheating.prepare(Cases.paper("controller.type=mine")))
            .getMessage();
    assertTrue(message.contains("only an estimator"), message);
  }

  @Test
  void theResolvedScenarioGivesTheSameNumbers() {
    Scenario scenario =
        Cases.paper("run.duration=3 map.type=formula map.expression=4-(s-0.8)^2/2")
            .without("run.output_every");
    Scenario resolved =
        Scenario.parse(Cases.STEFAN.prepare(scenario).scenario().toYaml(), "resolved");
    assertEquals(Optional.of("0.5"), resolved.get("probe.lead"));
    assertArrayEquals(
        Cases.STEFAN.run(scenario).column(Column.INTERFACE),
        Cases.STEFAN.run(resolved).column(Column.INTERFACE));
    assertEquals(0.8, Cases.STEFAN.prepare(resolved).optimizer(0).orElseThrow(), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plant.delay=0",
        "plant.delay=0.003",
        "solver.type=finite-difference solver.nodes=20",
        "map.type=formula map.expression=-(s-0.8)^2/2"
      })
  void aLongerRunAllocatesNoMore(String changes) {
    long[] allocated = new long[3];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int i = 0; i < allocated.length; i++) {
      Simulation simulation =
          Cases.STEFAN.prepare(Cases.paper(changes).with("run.duration", i < 2 ? 100 : 400));
      long before = threads.getCurrentThreadAllocatedBytes();
      simulation.run(sample -> sample.get(Column.WALL_TEMPERATURE));
      allocated[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // Thousands more steps, so even the smallest object for each would show.
    assertTrue(allocated[2] - allocated[1] < 40_000, Arrays.toString(allocated));
  }
}
