package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Material;

class ScenarioTextTest {
  private static final String CLEAN = Cases.paper("run.duration=1").toYaml();

  private static double end(Scenario scenario) {
    return Cases.STEFAN.prepare(scenario).run().get(Metric.FINAL_INTERFACE);
  }

  private static Material material(Scenario scenario) {
    return Cases.STEFAN.prepare(scenario).medium().material();
  }

  static Stream<String> forms() {
    return Stream.of(
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("  ", "\t").replace(": ", ":\t"),
        CLEAN.replace(' ', '\u00a0').replace(" -", " −").replace("\u00a0-", " −"),
        CLEAN.replace('.', ','),
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN.replace('_', '-').replace("moving-", "moving_"),
        CLEAN.replace("linear", "“linear”").replace("0.5", "500 ms").replace("0.12", "12cm"),
        CLEAN.replace("110", "383.15 K").replace("0.5", ".5").replace("0.12", "12E-2"),
        "---\nx-bar: &bar {length: 1, delay: 9}\n"
            + CLEAN.replace("length: 1", "<<: *bar")
            + "---\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormOfAScenarioGivesTheSameRun(String yaml) {
    assertEquals(end(Scenario.parse(CLEAN, "clean")), end(Scenario.parse(yaml, "odd")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyEncodingGivesTheSameScenario(String charset, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("case.yaml");
    Files.write(file, ("# °C\n" + CLEAN).getBytes(Charset.forName(charset)));
    assertEquals(CLEAN, Scenario.read(file).toYaml());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Plant.Length = 2,5 | 2.5",
        "plant.length=1 250 mm | 1.25",
        "plant.length=1.250 | 1.25"
      })
  void setReadsNumbersAsPeopleTypeThem(String assignment, double length) {
    assertEquals(length, Cases.STEFAN.prepare(Scenario.paper().set(assignment)).length());
  }

  @Test
  void aTabAmongSpacesIsOneLevel() {
    assertEquals(CLEAN, Scenario.parse(CLEAN.replaceFirst("\n  ", "\n\t"), "tab").toYaml());
  }

  @Test
  void theResolvedScenarioHasPlainNumbers() {
    Scenario typed = Cases.paper("plant.length=125cm plant.delay=0,25 solver.nodes=1e1");
    Scenario resolved =
        Cases.STEFAN.prepare(typed.set("plant.wall_temperature=374.15 K")).scenario();
    assertEquals(
        List.of("1.25", "0.25", "10", "101"),
        Stream.of("plant.length", "plant.delay", "solver.nodes", "plant.wall_temperature")
            .map(key -> resolved.get(key).orElseThrow())
            .toList());
  }

  @Test
  void aWarningDoesNotBlameAnIgnoredKey() {
    Simulation simulation = Cases.STEFAN.prepare(Cases.paper("map.type=formula map.expression=s"));
    assertEquals("map.type", simulation.warnings().get(0).key());
  }

  @Test
  void aTypesetFormulaMeansWhatItShows() {
    Scenario typeset = Cases.paper("map.type=formula").set("map.expression=4 − ABS(s – 0.7)²×2");
    assertEquals(0.7, Cases.STEFAN.prepare(typeset).optimizer(0).orElseThrow(), 1e-7);
  }

  static Stream<List<String>> refusals() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
    }
    return Stream.of(
        List.of(laughs.toString(), "with its aliases written out"),
        List.of("a: " + "[".repeat(100_000), "nested more than 16 deep"),
        List.of("a: &a {<<: *a}", "nested more than 16 deep"),
        List.of(CLEAN + "#\n".repeat(600_000), "limit of 1 MB"),
        List.of(CLEAN.replace("density: 1", "density: 6,570"), "may be 6570 or 6.57"),
        List.of(CLEAN.replace("density: 1", "density: 1e-300"), "physical size"),
        List.of(CLEAN.replace("hessian: -1", "hessian: -1e300"), "limit of 1e50"),
        List.of(CLEAN.replace("length: 1", "length: 1 kg"), "in m"),
        List.of(CLEAN.replace("length: 1", "length: 1\n  Length: 2"), "is repeated"),
        List.of(CLEAN.replace("linear", "x+".repeat(1001) + "x"), "longer than 2000"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("refusals")
  void whatIsAmbiguousOrPastALimitIsRefused(List<String> textAndCause) {
    String message =
        assertThrows(
                InvalidScenarioException.class,
                () -> Cases.STEFAN.prepare(Scenario.parse(textAndCause.get(0), "odd")))
            .getMessage();
    assertTrue(message.contains(textAndCause.get(1)), message);
  }

  @Test
  void aPresetReplacesTheSectionAndMayBeOverridden() {
    Scenario written = Cases.example("zinc-setpoint");
    Scenario named = Scenario.parse("material: Zinc\n" + written.without("material"), "named");
    assertEquals(new Material(49.5, 6570, 480, 111961, 420), material(named));
    Material heavy = new Material(32, 7000, 381.5, 80160, 29.78);
    assertEquals(heavy, material(Cases.set(written, "material=gallium material.density=7000")));
    assertEquals(heavy, material(Cases.set(written, "material.density=7000 material=gallium")));
    Scenario saved = Cases.STEFAN.prepare(named).scenario();
    assertEquals("6570", saved.get("material.density").orElseThrow());
    assertEquals(List.of(), Cases.STEFAN.prepare(saved).warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "material=ice, use water",
    "material=water plant.process=freezing, use ice",
    "material=aluminum plant.process=freezing, describes the liquid",
    "material.preset=gallium, has no effect"
  })
  void aPresetThatDoesNotFitGetsAWarning(String changes, String words) {
    String warnings =
        Cases.STEFAN
            .prepare(Cases.set(Cases.example("zinc-setpoint"), changes))
            .warnings()
            .toString();
    assertTrue(warnings.contains(words), warnings);
  }

  @Test
  void anUnknownPresetIsOneProblem() {
    List<Problem> problems =
        assertThrows(
                InvalidScenarioException.class,
                () ->
                    Cases.STEFAN.prepare(
                        Cases.set(Cases.example("zinc-setpoint"), "material=zink")))
            .problems();
    assertEquals(1, problems.size());
    assertTrue(problems.get(0).message().endsWith("did you mean zinc?"));
  }
}
