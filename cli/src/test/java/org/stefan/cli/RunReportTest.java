package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.Plugin;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** The pages of {@code stefan run}, as a browser shows them. */
class RunReportTest {
  @TempDir Path folder;

  private Browser.Page page() {
    return Browser.open(folder.resolve("out/report.html"));
  }

  private static double[] last(double[][] points) {
    return points[points.length - 1];
  }

  @Test
  void thePapersCaseShowsItsMeanItsStartAndItsEnd() {
    Invocation.of("run", "--out", folder.resolve("out")).expect(0);
    Browser.Page page = page();

    // The probe is made to give s = 0.8 + 0.1 sin 10t, on the map y = 4 - (s - 0.8)²/2.
    assertEquals(0.8, last(page.chart("Interface s(t)").points("s"))[1], 1e-4);
    for (double[] point : page.chart("Interface s(t), the end").points("s")) {
      assertEquals(0.8 + 0.1 * Math.sin(10 * point[0]), point[1], 2e-3);
    }
    assertArrayEquals(
        new double[] {0, 0.12}, page.chart("Interface s(t), the start").points("s")[0], 1e-12);
    assertEquals(
        2 * Math.PI,
        last(page.chart("Temperature T(x, t), the start").points("front s(t)"))[0],
        0.02);
    for (double[] point : page.chart("The front's path on the map").points("map")) {
      assertEquals(4 - Math.pow(point[0] - 0.8, 2) / 2, point[1], 1e-12);
    }
    double[] mean = page.chart("Interface s(t)").points("s")[0];
    assertEquals(0.8 - mean[1], page.chart("Slope G").points("true slope")[0][1], 1e-6);
    assertEquals(-1, last(page.chart("Curvature Ĥ").points("Ĥ"))[1], 0.05);
    assertTrue(page.chart("Curvature Ĥ").svg().contains("true curvature"));
  }

  @ParameterizedTest
  @CsvSource({
    "run --set plant.delay=0.4, raise solver.nodes",
    "'compare --vary plant.delay=0,0.4', plant.delay 0.4: s may be off",
    "'sweep --set sweep.grid.plant.delay=[0,0.4]', add --replay"
  })
  void aCoarseGridIsWarnedOf(String command, String warning) throws IOException {
    String coarse =
        " --set solver.type=finite-difference --set solver.nodes=8 --set run.duration=1";
    Invocation run =
        Invocation.of(
                Stream.concat(Stream.of((command + coarse).split(" ")), Stream.of("--out", folder))
                    .toArray())
            .expect(0);
    assertTrue(run.err().contains(warning), run.err());
    assertTrue(Files.readString(folder.resolve("report.html")).contains(warning));
  }

  @Test
  void twoPhasesAreDrawnWithTheirMeasuredData() throws IOException {
    // Two phases at rest on one straight line, from 5 K above the melting point to 15 K below.
    Files.writeString(folder.resolve("seen.csv"), "t,s\n0,0.0103\n5,0.0097\n10,0.0103\n");
    Path scenario =
        Files.writeString(
            folder.resolve("rest.yaml"),
            """
      material: {conductivity: 2, density: 1000, heat_capacity: 2000, latent_heat: 300000, melting_temperature: 30}
      plant: {length: 0.04, initial_interface: 0.01, wall_temperature: 35, initial_temperature: 35, initial_profile: linear}
      far_phase: {conductivity: 2, heat_capacity: 2000, initial_temperature: 15, initial_profile: linear}
      far_end: {temperature: 15}
      measured: {interface: {file: seen.csv, time: t, value: s}}
      run: {duration: 10}
      """);
    String out =
        Invocation.of("run", scenario, "--export", "mat", "--out", folder.resolve("out"))
            .expect(0)
            .out();
    try (MatFile mat = Mat5.readFromFile(folder.resolve("out/trajectory.mat").toFile())) {
      assertEquals(0.03, mat.getMatrix("x").getDouble(48), 1e-15);
      assertEquals(20, mat.getMatrix("bar_temperature").getDouble(7, 48), 1e-6);
    }
    assertTrue(out.contains("differs from the data by 0.3 mm in the interface"), out);

    Browser.Page page = page();
    assertArrayEquals(
        new double[] {5, 0.0097}, page.chart("Interface s(t)").points("measured")[1], 1e-12);
    double[][] profile = page.chart("Temperature profile").points("T(x)");
    assertEquals(0.04, last(profile)[0], 1e-12);
    for (double[] point : profile) {
      assertEquals(35 - 500 * point[0], point[1], 1e-3);
    }
  }

  @Test
  void anObserversEstimateLiesBesideTheTruth() {
    String line =
        "run --no-check --set plant.initial_interface=0.4 --set plant.initial_temperature=100 --set run.duration=3 --set observer.type=backstepping --set observer.rate=5 --set observer.initial_temperature=101 --out";
    Invocation.of(
            Stream.concat(Stream.of(line.split(" ")), Stream.of(folder.resolve("out"))).toArray())
        .expect(0);
    Browser.Page page = page();
    Browser.Chart wall = page.chart("Wall temperature");
    assertEquals(100, wall.points("T")[0][1], 1e-9);
    assertEquals(101, wall.points("observer.wall_temperature")[0][1], 1e-9);
    double[][] error =
        page.chart("Error of observer.wall_temperature").points("observer.wall_temperature");
    assertEquals(1, error[0][1], 1e-9);
    assertEquals(0, last(error)[1], 1e-3);
  }

  @Test
  void theCheckCanBeLeftOut() throws IOException {
    Invocation.of("run", "--no-check", "--set", "run.duration=1", "--out", folder).expect(0);
    assertTrue(
        Files.readString(folder.resolve("summary.json")).contains("\"interface_error\": null"));
  }

  @Test
  void aPlugInsSignalsAndEventsReachEveryFile() throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Logger.java"),
            """
        import org.stefan.api.*;
        public class Logger extends StefanModule {
          protected void configure() {
            add(Service.CONTROLLER, Part.<Controller>of("logger", "logs", Law::new));
          }
          static class Law implements Controller {
            final Signal clock;
            Law(Setup setup) { clock = setup.signal("clock", "s", "twice the time"); }
            public int stateSize() { return 0; }
            public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
              clock.set(2 * now.time());
              return 0;
            }
            public java.util.List<Event> events() {
              return java.util.List.of(Event.when("noon", (now, state) -> now.time() - 0.75));
            }
          }
        }
        """);
    Path out = folder.resolve("out");
    Invocation run =
        Invocation.of(
                "run",
                "--plugin",
                plugin,
                "--set",
                "controller.type=logger",
                "--set",
                "run.duration=1",
                "--export",
                "mat,npz",
                "--out",
                out)
            .expect(0);

    assertTrue(run.out().contains("noon at 0.75 s"), run.out());
    List<String> rows = Files.readAllLines(out.resolve("trajectory.csv"));
    assertTrue(rows.get(0).endsWith(",energy,controller.clock"), rows.get(0));
    assertTrue(rows.get(51).endsWith(",1.0"), rows.get(51));
    try (MatFile mat = Mat5.readFromFile(out.resolve("trajectory.mat").toFile());
        ZipFile npz = new ZipFile(out.resolve("trajectory.npz").toFile())) {
      assertEquals(1, mat.getMatrix("controller_clock").getDouble(50), 1e-12);
      assertTrue(npz.getEntry("controller.clock.npy") != null);
    }
    String summary = Files.readString(out.resolve("summary.json"));
    assertTrue(
        summary.contains("\"name\": \"noon\"") && summary.contains(Plugin.read(plugin).sha256()),
        summary);
    Browser.Chart chart = page().chart("controller.clock");
    double[] end = last(chart.points("controller.clock"));
    assertEquals(2 * end[0], end[1], 1e-12);
    assertTrue(chart.svg().contains("noon"));

    String refusal = Invocation.of("run", out.resolve("scenario.yaml")).expect(2).err();
    assertTrue(refusal.contains("needs the plug-in Logger.java"), refusal);
    Invocation.of(
            "run",
            out.resolve("scenario.yaml"),
            "--plugin",
            plugin,
            "--out",
            folder.resolve("again"))
        .expect(0);
  }
}
