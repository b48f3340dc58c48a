package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SweepCommandTest {
  private static final String GRID =
      "{controller.gain: [-0.05, -0.1, -3], plant.delay: {from: 0.2, to: 0.5, count: 2}}";

  @TempDir Path folder;

  @Test
  void aDamagedJournalCostsOnlyItsDamagedRows() throws IOException {
    sweep().expect(0);
    List<String> whole = untimed(folder);
    assertTrue(whole.get(0).startsWith("run,controller.gain,plant.delay,outcome,reason,end_time,"));
    assertTrue(whole.get(4).startsWith("3,-0.1,0.5,completed,,5.0,"), whole.get(4));

    Path journal = folder.resolve("finished.csv");
    List<String> lines = Files.readAllLines(journal);
    String altered = lines.get(2).replaceFirst("0\\.", "1.");
    String cut = lines.get(4).substring(0, lines.get(4).length() - 1);
    Files.writeString(
        journal, String.join("\n", lines.get(0), lines.get(3), altered, lines.get(1), cut));
    Files.delete(folder.resolve("results.csv"));
    Files.delete(folder.resolve("report.html"));

    assertTrue(sweep("--overwrite").expect(0).out().contains("2 of 6 runs are done"));
    assertEquals(whole, untimed(folder));
    assertTrue(
        sweep("--set", "sweep.maximize=heat_spent").expect(0).out().contains("already done"));
    assertTrue(sweep("--overwrite").expect(0).out().startsWith("Sweeping 6 runs"));
  }

  @Test
  void aKilledSweepKeepsOthersOutAndThenResumesToTheSameBits() throws Exception {
    Path plugin =
        plugin(
            """
            if (Boolean.getBoolean("hold") && setup.delay() == 0.5) {
              while (true) java.util.concurrent.locks.LockSupport.park();
            }
            """);
    Object[] options = {
      "--set",
      "sweep.grid.controller.pole={from: 5, to: 15, count: 20}",
      "--plugin",
      plugin,
      "--set",
      "controller.type=mine",
      "--set",
      "sweep.step_timeout=1000"
    };
    Path killed = folder.resolve("killed");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dhold=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments(killed, options)).map(String::valueOf).forEach(command::add);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      Path journal = killed.resolve("finished.csv");
      while (!Files.exists(journal)
          || Files.readString(journal).chars().filter(c -> c == '\n').count() < 21) {
        assertTrue(process.isAlive(), Files.readString(folder.resolve("log")));
        Thread.sleep(50);
      }
      String refusal = Invocation.of(arguments(killed, options)).expect(2).err();
      assertTrue(refusal.contains("another sweep is running"), refusal);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertTrue(Invocation.of(arguments(killed, options)).expect(0).out().contains("20 of 120"));
    sweep(options).expect(0);
    assertEquals(untimed(folder), untimed(killed));
  }

  @Test
  void aChangedTableIsRefused() throws IOException {
    Path table = Files.writeString(folder.resolve("map.csv"), "s,y\n0,1\n0.8,2\n1,1.9\n");
    Object[] options = {"--set", "map.type=table", "--set", "map.file=" + table};
    sweep(options).expect(0);
    assertTrue(sweep(options).expect(0).out().contains("already done"));
    Files.writeString(table, "s,y\n0,1\n0.7,2\n1,1.9\n");
    assertTrue(
        sweep(options).expect(2).err().contains("a table that the scenario names has changed"));
  }

  @Test
  void aChangeIsNamedAndRefusedAndNothingIsLost() throws IOException {
    sweep("--plugin", plugin("")).expect(0);
    String before = Files.readString(folder.resolve("finished.csv"));
    String refusal =
        sweep("--set", "controller.pole=9", "--plugin", plugin("// new")).expect(2).err();
    assertTrue(refusal.contains("controller.pole was 10 and is now 9"), refusal);
    assertTrue(refusal.contains("Mine.java has changed"), refusal);

    Path manifest = folder.resolve("sweep.properties");
    Files.writeString(
        manifest, Files.readString(manifest).replace("format_version=1", "format_version=2"));
    assertTrue(sweep("--plugin", plugin("")).expect(2).err().contains("needs a later stefan"));
    assertEquals(before, Files.readString(folder.resolve("finished.csv")));
  }

  @Test
  void badInputLeavesTheFolderAsItWas() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "mine");
    assertTrue(sweep().expect(2).err().contains("already holds results.csv"));
    assertTrue(sweep("--threads", 0).expect(2).err().contains("--threads"));
    assertTrue(sweep("--replay", 6).expect(2).err().contains("from 0 to 5"));
    sweep("--overwrite", "--set", "sweep.grid.plant.delay=[1, -1]").expect(2);
    assertArrayEquals(new String[] {"results.csv"}, folder.toFile().list());
  }

  @Test
  void aReplayGivesItsRowsNumbersBesideTheSweep() throws IOException {
    sweep().expect(0);
    sweep("--replay", 3).expect(0);
    sweep("--replay", 5).expect(3);
    assertTrue(
        Files.readString(folder.resolve("run-3/summary.json"))
            .contains("\"final_interface\": " + rows().get(3).getField("final_interface") + ","));
  }

  @Test
  void theMapsHoldTheOutcomesAndTheMetric() throws IOException {
    sweep().expect(0);
    List<NamedCsvRecord> rows = rows();
    Browser.Page page = Browser.open(folder.resolve("report.html"));
    assertTrue(page.text().contains("4 of 6 runs completed"), page.text());
    String over = " over controller.gain and plant.delay";
    double[][] early = page.chart("Stability" + over).points(rows.get(5).getField("outcome"));
    // The gains span decades, so their axis is logarithmic and holds their size.
    assertArrayEquals(new double[] {3, 0.5}, early[early.length - 1]);
    double[][] cells = page.chart("lost_output" + over).points("lost_output");
    assertEquals(4, cells.length);
    assertArrayEquals(new double[] {0.1, 0.5, lost(rows.get(3))}, cells[3]);
    NamedCsvRecord best =
        Collections.min(rows.subList(0, 4), Comparator.comparingDouble(SweepCommandTest::lost));
    assertTrue(page.text().contains("(y s)\n" + best.getField("run") + "\t"), page.text());
  }

  @Test
  void aCurveHoldsTheMeansOverSeeds() throws IOException {
    sweep(
            "--set", "sweep.grid={plant.delay: [0.2, 0.5]}",
            "--set", "sweep.repeats=3",
            "--set", "conditions.output_noise=1e-3")
        .expect(0);
    Browser.Chart chart =
        Browser.open(folder.resolve("report.html")).chart("mean_interface against plant.delay");
    double mean =
        rows().subList(3, 6).stream()
            .mapToDouble(row -> Double.parseDouble(row.getField("mean_interface")))
            .average()
            .orElseThrow();
    assertArrayEquals(new double[] {0.5, mean}, chart.points("mean_interface")[1], 1e-14);
  }

  private static double lost(NamedCsvRecord row) {
    return Double.parseDouble(row.getField("lost_output"));
  }

  private Path plugin(String body) throws IOException {
    return Files.writeString(
        folder.resolve("Mine.java"),
        """
        import org.stefan.api.*;

        public class Mine extends StefanModule {
          static final Parameter<Double> GAIN = Parameter.number("gain", "", "K");
          static final Parameter<Double> POLE = Parameter.number("pole", "", "c");

          @Override
          protected void configure() {
            add(Service.CONTROLLER, Part.of("mine", "heats", setup -> {
              double speed = -0.01 * setup.get(GAIN) / setup.get(POLE);
              return (Controller) (now, estimate, state, rate) -> {
                %s
                return speed;
              };
            }, GAIN, POLE));
          }
        }
        """
            .formatted(body));
  }

  private Invocation sweep(Object... more) {
    return Invocation.of(arguments(folder, more));
  }

  private static Object[] arguments(Path out, Object... more) {
    return Stream.concat(
            Stream.of(
                "sweep", "--out", out, "--set", "run.duration=5", "--set", "sweep.grid=" + GRID),
            Stream.of(more))
        .toArray();
  }

  private List<NamedCsvRecord> rows() throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("results.csv"))) {
      return rows.stream().toList();
    }
  }

  /** Returns the lines of results.csv without their last cell, solve_seconds. */
  private static List<String> untimed(Path out) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("results.csv"));
    // Counted from the end, since a reason may hold commas.
    int later = lines.get(0).split("solve_seconds", -1)[1].split(",", -1).length - 1;
    return lines.stream()
        .map(line -> line.replaceFirst(",[^,]*((,[^,]*){" + later + "})$", "$1"))
        .toList();
  }
}
