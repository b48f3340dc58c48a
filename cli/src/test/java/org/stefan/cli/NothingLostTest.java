package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.results.Destination;
import org.stefan.results.ResumableSweep;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class NothingLostTest {
  private static final String WALL =
      """
      material: water
      plant: {length: 0.5, initial_interface: 0, wall_temperature: {file: %s}}
      """;

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "converge",
        "analyze",
        "sweep",
        "sweep --replay=0",
        "tune --free=controller.gain=-1..-0.1 --minimize=lost_output",
        "score --replay=ideal-1"
      })
  void aCommandNeverReplacesItsScenario(String command) throws IOException {
    String text =
        "# Mine\n" + Scenario.paper().set("run.duration=1").set("sweep.grid.plant.delay=[0]");
    Path scenario = write("scenario.yaml", text);
    String err = overwriting(command, scenario).expect(2).err();
    assertTrue(err.contains("scenario.yaml: it is an input of this command"), err);
    assertEquals(text, Files.readString(scenario));
  }

  @Test
  void aCommandNeverReplacesItsTable() throws IOException {
    Path table = write("trajectory.csv", "0,10\n60,10\n");
    Path scenario = write("mine.yaml", WALL.formatted("trajectory.csv"));
    Invocation.of("run", scenario, "--out", folder, "--overwrite").expect(2);
    assertEquals("0,10\n60,10\n", Files.readString(table));
  }

  @ParameterizedTest
  @CsvSource({
    "results.csv, compare",
    "results.csv, score",
    "trajectory.csv, score --replay=ideal-1",
    "trials.csv, tune --free=controller.gain=-1..-0.1 --minimize=lost_output"
  })
  void aCommandNeverReplacesItsMap(String name, String command) throws IOException {
    String rows = "s,y\n0,3.68\n0.4,3.92\n0.8,4\n1,3.98\n";
    Path table = write(name, rows);
    Path scenario =
        write(
            "mine.yaml",
            Scenario.paper().without("map") + "map: {type: table, file: " + name + "}");
    String err = overwriting(command, scenario).expect(2).err();
    assertTrue(err.contains(name + ": it is an input of this command"), err);
    assertEquals(rows, Files.readString(table));
  }

  @Test
  void aSuggestionNeverReplacesItsMap() throws IOException {
    Path table = write("trajectory.csv", "s,y\n0,0\n0.006,0.7\n0.013,1\n0.02,0.7\n");
    String err =
        overwriting(
                "suggest --material=gallium --length=2cm --set=controller.type=newton --map", table)
            .expect(2)
            .err();
    assertTrue(err.contains("trajectory.csv: it is an input of this command"), err);
  }

  private Invocation overwriting(String command, Path input) {
    return Invocation.of(
        Stream.concat(
                Stream.of(command.split(" ")), Stream.of(input, "--out", folder, "--overwrite"))
            .toArray());
  }

  @Test
  void aResultRunsAgainInPlaceUnlessItsScenarioWouldChange() {
    Invocation.of("run", "--set", "run.duration=1", "--out", folder).expect(0);
    Path own = folder.resolve("scenario.yaml");
    Invocation.of("run", own, "--out", folder, "--overwrite").expect(0);
    Invocation.of("run", own, "--set", "plant.delay=0", "--out", folder, "--overwrite").expect(2);
  }

  @Test
  void nothingEntersALiveSweepWhichThenResumesFromItsOwnScenario() {
    Scenario scenario =
        Scenario.paper().set("run.duration=1").set("sweep.grid.plant.delay=[0, 1e-1]");
    try (ResumableSweep sweep =
        ResumableSweep.open(Stefan.create(), scenario, Destination.of(folder), 1)) {
      String err = Invocation.of("run", "--out", sweep.folder(), "--overwrite").expect(2).err();
      assertTrue(err.contains("another sweep is running in it"), err);
    }
    Invocation.of("sweep", folder.resolve("scenario.yaml"), "--out", folder).expect(0);
  }

  @Test
  void aSweepVariesATablesFile() throws IOException {
    write("warm.csv", "t (min),T (K)\n0,283.15\n1,283.15\n");
    write("hot.csv", "t (min),T (K)\n0,313.15\n2,313.15\n");
    String grid = "sweep: {grid: {plant.wall_temperature.file: [warm.csv, hot.csv]}}";
    Path out = folder.resolve("out");
    Invocation.of("sweep", write("mine.yaml", WALL.formatted("warm.csv") + grid), "--out", out)
        .expect(0);
    List<String> rows = Files.readAllLines(out.resolve("results.csv"));
    int end = List.of(rows.get(0).split(",", -1)).indexOf("end_time");
    assertEquals(60, Double.parseDouble(rows.get(1).split(",", -1)[end]));
    assertEquals(120, Double.parseDouble(rows.get(2).split(",", -1)[end]));
  }

  @Test
  void aCopyThatDiffersFromItsFileIsNoted() throws IOException {
    write("wall.csv", "0,10\r\n60,10\r\n");
    Path copy =
        write("copy.yaml", Scenario.read(write("mine.yaml", WALL.formatted("wall.csv"))).toYaml());
    assertFalse(
        Invocation.of("run", copy, "--out", folder.resolve("a"))
            .expect(0)
            .err()
            .contains("differs"));
    write("wall.csv", "0,10\n60,11\n");
    assertTrue(
        Invocation.of("run", copy, "--out", folder.resolve("b"))
            .expect(0)
            .err()
            .contains("differs from the file"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"integrator.step=1e-9", "integrator.max_step=1e-9"})
  void aStepThatCannotFinishIsBadInput(String step) {
    String err = Invocation.of("run", "--set", step, "--out", folder).expect(2).err();
    assertTrue(err.contains("would take 1e11 steps"), err);
  }

  @Test
  void lostOutputIsAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertEquals(2, Main.execute(new PrintWriter(closed), new PrintWriter(err), "schema"));
    assertTrue(err.toString().contains("cannot write to standard output"), err.toString());
  }

  @Test
  void writtenNumbersAreNumbersInYaml11() {
    String yaml =
        Scenario.empty()
            .with("a.b", 1e-7)
            .with("a.c", 2.5e20)
            .set("a.d=[1E3, {file: 1e5}]")
            .toString();
    assertEquals("a:\n  b: 1.0e-7\n  c: 2.5e+20\n  d: [1.0e+3, {file: 1e5}]\n", yaml);
  }
}
