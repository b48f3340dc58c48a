package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.name.Named;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Controller;
import org.stefan.api.ControllerWrapper;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.Signal;
import org.stefan.api.StefanModule;

class CompositionTest {
  private record Logging(Controller inner, Signal twice) implements ControllerWrapper {
    @Override
    public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
      double command = inner.command(now, estimate, state, rate);
      twice.set(2 * command);
      return command;
    }
  }

  private static Stefan with(Part<Controller> part) {
    return Stefan.create(
        new StefanModule() {
          @Override
          protected void configure() {
            add(Service.CONTROLLER, part);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"predictor", "newton", "phase-safe"})
  void aWrapperLeavesALawAsItIsAndLogsItsSignal(String law) {
    Stefan stefan =
        with(
            Part.<Controller>of(
                    "mine",
                    "",
                    setup ->
                        new Logging(
                            setup.part(Service.CONTROLLER, law),
                            setup.signal("twice", "m/s", "2 U")))
                .wrapping(law));
    Scenario scenario = Cases.paper("run.duration=3");
    Result bare = stefan.run(scenario.with("controller.type", law));
    Result wrapped = stefan.run(scenario.with("controller.type", "mine"));
    assertArrayEquals(bare.column(Column.INTERFACE), wrapped.column("s"));
    assertArrayEquals(
        Arrays.stream(bare.column(Column.COMMAND)).map(u -> 2 * u).toArray(),
        wrapped.column("controller.twice"));
    assertEquals(
        List.of(new SignalInfo("controller.twice", "m/s", "2 U")),
        stefan.prepare(scenario.with("controller.type", "mine")).signals());
  }

  @Test
  void aPartMakesAnotherWithValuesOfItsOwn() {
    Stefan stefan =
        Plugins.making(
            Service.CONTROLLER,
            setup ->
                setup.part(Service.CONTROLLER, "setpoint", Map.of("target", "70 cm", "rate", 2)));
    Cases.assertFollows(
        stefan.run(Cases.bare("controller.type=mine run.duration=2")),
        Column.ENERGY,
        t -> 0.7 - 0.2 * Math.exp(-2 * t),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "setpoint, needs a value for target",
    "mine, within itself",
    "nothing, there is no controller 'nothing'"
  })
  void aPartThatCannotBeMadeIsNamed(String name, String cause) {
    Stefan stefan =
        Plugins.making(Service.CONTROLLER, setup -> setup.part(Service.CONTROLLER, name));
    String message =
        assertThrows(
                InvalidScenarioException.class,
                () -> stefan.prepare(Cases.bare("controller.type=mine")))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aLawCannotReachTheMapThroughAnEstimator() {
    Stefan stefan =
        Plugins.making(
            Service.CONTROLLER,
            setup -> {
              setup.part(Service.ESTIMATOR, "exact");
              return (now, estimate, state, rate) -> 0;
            });
    assertThrows(
        InvalidScenarioException.class, () -> stefan.prepare(Cases.paper("controller.type=mine")));
  }

  @Test
  void aKeptSetupGivesTheAssumedValuesDuringTheRun() {
    Parameter<Double> gain = Parameter.number("share", "", "").orElse(0.5);
    Stefan stefan =
        with(
            Part.<Controller>of(
                "mine",
                "",
                setup ->
                    (now, estimate, state, rate) ->
                        setup.get(gain) * setup.delay() / setup.medium().material().conductivity(),
                gain));
    Cases.assertFollows(
        stefan.run(
            Cases.bare(
                "controller.type=mine run.duration=1 plant.delay=0.5 conditions.assumed_delay=0.2 conditions.assumed_conductivity=4")),
        Column.COMMAND,
        t -> 0.025,
        1e-15);
  }

  @Test
  void anyPartReadsAFileThatTravelsWithTheScenario(@TempDir Path folder) throws IOException {
    Parameter<String> file = Parameter.text("file", "holds U");
    Stefan stefan =
        with(
            Part.<Controller>of(
                "mine",
                "",
                setup -> {
                  double command =
                      setup.read(file, Double.class, text -> Double.valueOf(text.strip()));
                  setup.note(file, "read as " + command);
                  return (now, estimate, state, rate) -> command;
                },
                file));
    Path data = Files.writeString(folder.resolve("u.txt"), "0.25\n");
    Simulation simulation =
        stefan.prepare(
            Cases.bare("controller.type=mine run.duration=1")
                .with("controller.file", data.toString()));
    assertEquals("read as 0.25", simulation.notes().get(0).message());
    String stored = simulation.scenario().toYaml();
    Files.delete(data);
    Cases.assertFollows(stefan.run(Scenario.parse(stored, "stored")), Column.COMMAND, t -> 0.25, 0);
  }

  static final class Halved implements Provider<Part<Controller>> {
    private final Part<Controller> inner;
    private final double share;

    @Inject
    Halved(@Named("open-loop") Part<Controller> inner, Double share) {
      this.inner = inner;
      this.share = share;
    }

    @Override
    public Part<Controller> get() {
      return Part.<Controller>of(
              "halved",
              "",
              setup -> {
                Controller law = inner.create(setup);
                return (now, estimate, state, rate) ->
                    share * law.command(now, estimate, state, rate);
              })
          .including(inner);
    }
  }

  @Test
  void guiceConstructsAFactoryWithItsCollaborators() {
    Stefan stefan =
        Stefan.create(
            new StefanModule() {
              @Override
              protected void configure() {
                bind(Double.class).toInstance(0.5);
                add(Service.CONTROLLER, "halved", Halved.class);
              }
            });
    Cases.assertFollows(
        stefan.run(Cases.bare("controller.type=halved controller.flux=0.2 run.duration=1")),
        Column.ENERGY,
        t -> 0.5 + 0.1 * t,
        1e-12);
  }
}
