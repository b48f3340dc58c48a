package org.stefan.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts below, ¶ ends a line and → is a tab. */
class TablesTest {
  @TempDir private Path folder;

  private Path write(String text, Charset charset) throws IOException {
    return Files.write(
        folder.resolve("my table.csv"),
        text.replace('¶', '\n').replace('→', '\t').getBytes(charset));
  }

  private static Scenario flux(Path file, String keys) {
    return Cases.bare(
            "controller.type=open-loop material.latent_heat=1e6 run.duration=120 run.output_every=30")
        .set("controller.flux={" + keys + "}")
        .set("controller.flux.file=" + file);
  }

  private static void assertIsTheRamp(Scenario scenario) {
    assertArrayEquals(
        new double[] {0.5, 625.25, 1250, 565, -120},
        Cases.STEFAN.run(scenario).column(Column.FLUX),
        1e-9);
  }

  private static String refusal(Scenario scenario) {
    return assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(scenario))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          t,q¶0,0.5¶60,1250¶120,-120 ! ``
          0,.5¶6E1,125E+1¶120.,−120¶¶ ! ``
          sep=;¶Zeit;Wärmestrom¶0;0,5¶60;1.250¶120;-120 ! ``
          t→q¶0→0,5¶60→1 250,0¶120→-120 ! ``
          t,q¶0,"0,5"¶60,"1250,0"¶120,-120 ! ``
          t, q¶0, 0.5¶60,"1,250"¶120, -120, ! ``
          `# t q¶  0  0,5¶ 60  1250¶120  -120` ! ``
          Rig 4, day 2¶Exported,2025-03-01,12:00¶,¶t,q¶¶0,0.5¶30,¶45,#N/A¶60,1250¶,¶120,-120¶Total,1130.5 ! ``
          FLUX,note,TIME¶0.5,"on, at last",0¶1250,,60¶-120,off,120 ! ``
          n,When,T,Heater¶1,0,20,0.5¶2,60,21,1250¶3,120,22,-120 ! time: when, value: HEATER
          1,0,0.5¶2,60,1250¶3,120,-120 ! time: 2, value: 3
          T,t,q¶5,0,0.5¶6,60,1250¶7,120,-120 ! time: t, value: q
          time (min),q [kW/m²]¶0,0.0005¶1,1.25¶2,-0.12 ! value: q
          time_min,q_W_per_cm2¶0,0.00005¶1,0.125¶2,-0.012 ! ``
          time;q¶min;MW m⁻²¶0;5e-7¶1;0,00125¶2;-0,00012 ! ``
          t / ms,q in mW/cm^2¶0,0.05¶60000,125¶120000,-12 ! ``
          t (rig),q¶0,0.5¶1,1250¶2,-120 ! time_unit: min
          t,q¶120,-120¶60,1250¶0,0.5 ! ``
          t,q¶2024-02-29T23:59:00,0.5¶2024-03-01,1250¶2024-03-01 00:01,-120 ! ``
          t,q¶2025-03-30T01:59:00+01:00,0.5¶2025-03-30T03:00:00+02:00,1250¶2025-03-30T01:01:00.000Z,-120 ! ``
          t;q¶01.02.2025 23:59;0,5¶02.02.2025 00:00;1250¶02.02.2025 00:01;-120 ! ``
          t,q¶1/2/2025 11:59 PM,0.5¶1/3/2025 12:00 AM,1250¶1/3/2025 12:01 AM,-120 ! dates: month-first
          t,q¶9:59:00,0.5¶10:00:00,1250¶10:01:00,-120 ! ``
          t,q¶1700000000.1,0.5¶1700000060.1,1250¶1700000120.1,-120 ! start: first
          t,q¶2025-01-01,7¶2025-01-02,0.5¶2025-01-02T00:01,1250¶2025-01-02T00:02,-120 ! start: 2025-01-02
          t→q¶0→5e-1¶60→1,250¶120→-120 ! decimal: point
          """)
  void everyFormOfATableGivesTheSameFlux(String text, String keys) throws IOException {
    Scenario scenario = flux(write(text, UTF_8), keys);
    assertIsTheRamp(scenario);
    assertIsTheRamp(Scenario.parse(scenario.toYaml(), "copy"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1251"})
  void everyEncodingGivesTheSameFlux(String charset) throws IOException {
    String text = "Время;T (°C);Поток\r\n0;1;0,5\r\n60;2;1250\r\n120;3;-120\r\n";
    Path file = write((charset.equals("UTF-8") ? "\uFEFF" : "") + text, Charset.forName(charset));
    assertIsTheRamp(flux(file, "time: Время, value: Поток"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          t→q¶0→1,250¶120→5 ! `` ! line 2: 1,250 may be 1250 or 1.25; set decimal
          t;q¶0;1.250¶120;5 ! `` ! may be 1.25 or 1250
          t,q¶0,0,5¶120,1,5 ! `` ! line 2: has more cells than the header
          t,a,b¶0,1,2¶120,1,2 ! `` ! set value to the name or number of one of: 1 "t", 2 "a", 3 "b"
          t,a,a¶0,1,2¶120,1,2 ! value: a ! several columns called a
          t,q¶0,1¶120,1 ! value: flux ! no column called flux
          t,q¶0,1¶120,1 ! valeu: q ! did you mean value?
          t,q (J/cm2)¶0,1¶120,1 ! `` ! cannot be converted to W/m²
          t,power_kW¶0,1¶120,1 ! `` ! is in kW, which cannot be converted
          t,q¶0,1¶60,1O¶120,1 ! `` ! line 3: "1O" in column 2 is not a number
          t,q¶0,1¶60,1¶12O,1 ! `` ! line 4: "12O" in column 1 is not a number
          t,q¶0,1¶60,1e999¶120,1 ! `` ! beyond the limit
          t,q¶0,1¶70,2¶60,1¶120,1 ! `` ! line 4: the time goes back from 70 s to 60 s
          t,q¶0,1¶100,2 ! `` ! the table ends at 100 s, before run.duration
          t,q¶5,1¶120,2 ! `` ! the table starts at 5 s
          t,q¶01/02/2025,1¶01/03/2025,2 ! `` ! set dates to day-first or month-first
          t,q¶2025-02-28,1¶2025-02-30,2 ! `` ! line 3: 2025-02-30 is not a valid date
          t,q¶2025-02-01T00:00Z,1¶2025-02-02T00:00,2 ! `` ! time zone
          t,q¶00:00,1¶02:00,2 ! `` ! hours:minutes or minutes:seconds
          t a b¶0 1 2¶60 1¶120 1 2 ! value: a ! line 3: does not have one cell for each column
          t,q ! `` ! no row with two numbers
          """)
  void anUnfitTableIsRefusedWithItsCause(String text, String keys, String cause)
      throws IOException {
    String message = refusal(flux(write(text, UTF_8), keys));
    assertTrue(message.contains("controller.flux") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7})
  void aBriefPulseDeliversAllOfItsHeat(double delay) throws IOException {
    Path file = write("0,0¶50.1,0¶50.1,1e6¶50.2,1e6¶50.2,0¶70,0¶70.1,1e6¶70.2,0", UTF_8);
    Result result = Cases.STEFAN.run(flux(file, "outside: hold").with("plant.delay", delay));
    assertEquals(0.5 + 0.1 + 0.1, result.column(Column.ENERGY)[4], 1e-9);
  }

  @Test
  void aUnitInEveryCellIsNamed() throws IOException {
    String message = refusal(flux(write("t,q¶0,5 kW¶120,6 kW", UTF_8), ""));
    assertTrue(message.contains("\"6 kW\" on line 3 is not a plain number"), message);
  }

  @Test
  void aWallTemperatureInKelvinIsConverted() throws IOException {
    Path file = write("t,T (K)¶0,373.15¶2,374.15", UTF_8);
    Scenario scenario = Cases.bare("run.duration=2").set("plant.wall_temperature.file=" + file);
    Cases.assertFollows(
        Cases.STEFAN.run(scenario), Column.WALL_TEMPERATURE, t -> 100 + t / 2, 1e-6);
  }

  @Test
  void aTableIsRelativeToItsScenarioAndIsReadOnce() throws IOException {
    Path table = write("0,0.5¶60,1250¶120,-120", UTF_8);
    Path file = folder.resolve("case.yaml");
    Files.writeString(file, flux(table.getFileName(), "").toString());
    Scenario scenario = Scenario.read(file);
    assertTrue(refusal(scenario.set("controller.flux.file=my table.csv")).contains("no such file"));
    String saved = Cases.STEFAN.prepare(scenario).scenario().toYaml();
    write("0,1¶120,1", UTF_8);
    assertIsTheRamp(scenario.with("solver.nodes", 9));
    assertIsTheRamp(Scenario.read(Files.writeString(file, saved)));
  }

  private Scenario map(double last, int pieces, DoubleUnaryOperator output) throws IOException {
    StringBuilder text = new StringBuilder("run;y;s (mm)¶");
    for (int i = pieces; i >= 0; i--) {
      double s = last * Math.pow((double) i / pieces, 1.3);
      text.append("1;" + output.applyAsDouble(s) + ";" + 1000 * s + "¶");
    }
    return Cases.paper("map.type=table").with("map.file", write(text.toString(), UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "12, 0", "12, 0.01", "40, 0.2"})
  void aTableOfThePapersMapGivesThePapersRun(int pieces, double smoothing) throws IOException {
    Scenario table = map(1, pieces, s -> 4 - (s - 0.8) * (s - 0.8) / 2);
    assertArrayEquals(
        Cases.STEFAN.run(Cases.paper("run.duration=5")).column(Column.INTERFACE),
        Cases.STEFAN
            .run(table.with("map.smoothing", smoothing).with("run.duration", 5))
            .column(Column.INTERFACE),
        1e-6);
  }

  @Test
  void aMapsMissingCodesMayBeAList() throws IOException {
    Path file = write("s,y¶0,0¶0.2,85¶0.5,0.25¶0.7,-99¶1,0¶", UTF_8);
    Scenario table =
        Cases.paper("map.type=table").with("map.file", file).set("map.missing=[-99, 85]");
    Simulation resolved = Cases.STEFAN.prepare(Cases.STEFAN.prepare(table).scenario());
    assertEquals(0.2 * 0.8, resolved.map(0.2, 0).orElseThrow(), 1e-12);
  }

  @Test
  void theSplineIsExactForACubic() throws IOException {
    Simulation simulation = Cases.STEFAN.prepare(map(1, 6, s -> s - s * s * s));
    assertEquals(1 / Math.sqrt(3), simulation.optimizer(0).orElseThrow(), 1e-7);
  }

  @Test
  void aNoisyMapGetsAWarningAndSmoothingFindsItsPeak() throws IOException {
    Random noise = new Random(1);
    Scenario noisy = map(1, 200, s -> -(s - 0.6) * (s - 0.6) + 0.003 * noise.nextGaussian());
    assertTrue(Cases.STEFAN.prepare(noisy).warnings().toString().contains("map.smoothing"));
    Simulation smooth = Cases.STEFAN.prepare(noisy.with("map.smoothing", 0.1));
    assertEquals(0.6, smooth.optimizer(0).orElseThrow(), 0.005);
  }

  @Test
  void aRunEndsWhereItsMapDoes() throws IOException {
    Scenario brief = map(0.75, 8, s -> 4 - (s - 0.8) * (s - 0.8) / 2).with("run.duration", 10);
    Summary summary = Cases.STEFAN.run(brief).summary();
    assertEquals(Outcome.OUTSIDE_TABLE, summary.outcome());
    assertEquals(0.75, summary.get(Metric.FINAL_INTERFACE), 1e-8);
    assertTrue(summary.reason().contains("covers s from 0 to 0.75 m"), summary.reason());
    assertEquals(
        Outcome.COMPLETED, Cases.STEFAN.run(brief.set("map.outside=extend")).summary().outcome());
    assertTrue(refusal(brief.set("plant.initial_interface=0.8")).contains("starts outside"));
  }
}
