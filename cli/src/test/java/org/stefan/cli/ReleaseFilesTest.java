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
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** What release 0.1.0 stored still opens, and what reads its files can read today's. */
class ReleaseFilesTest {
  private static final Pattern JSON_KEY = Pattern.compile("(?m)^ *\"[^\"]+\":");

  @TempDir Path folder;
  private Path today;

  @BeforeEach
  void copyTheStoredFiles() throws Exception {
    Path stored = Path.of(getClass().getResource("release-0.1.0").toURI());
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(stored.relativize(file).toString()));
      }
    }
    today = folder.resolve("today");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "run-with-table"})
  void aStoredScenarioGivesItsStoredTrajectory(String name) throws IOException {
    Path old = folder.resolve(name);
    Invocation.of("run", old.resolve("scenario.yaml"), "--out", today).expect(0);
    assertSameLayout(old);
    assertSameNumbers(
        old.resolve("trajectory.csv"),
        today.resolve("trajectory.csv"),
        "t",
        "s",
        "wall_temperature",
        "energy");
  }

  @Test
  void theExportsHoldTheSameArrays() throws IOException {
    Path old = folder.resolve("run");
    Invocation.of(
            "run",
            old.resolve("scenario.yaml"),
            "--export=npz,mat",
            "--export-points=3",
            "--out",
            today)
        .expect(0);
    try (MatFile was = Mat5.readFromFile(old.resolve("trajectory.mat").toFile());
        MatFile now = Mat5.readFromFile(today.resolve("trajectory.mat").toFile());
        ZipFile wasZip = new ZipFile(old.resolve("trajectory.npz").toFile());
        ZipFile nowZip = new ZipFile(today.resolve("trajectory.npz").toFile())) {
      for (MatFile.Entry entry : was.getEntries()) {
        assertArrayEquals(
            entry.getValue().getDimensions(), now.getMatrix(entry.getName()).getDimensions());
      }
      assertEquals(
          was.getMatrix("temperature").getDouble(2, 1),
          now.getMatrix("temperature").getDouble(2, 1),
          1e-6);
      assertTrue(
          nowZip.stream()
              .map(ZipEntry::getName)
              .toList()
              .containsAll(wasZip.stream().map(ZipEntry::getName).toList()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare|--vary plant.delay=0,0.5 --set run.duration=1",
        "validate|--case neumann-1 --solver chebyshev --integrator radau",
        "converge|SCENARIO --budget 0",
        "analyze|SCENARIO --average-only"
      })
  void aStudyKeepsItsColumnsAndKeys(String command, String options) throws IOException {
    Path old = folder.resolve(command);
    List<Object> line = new ArrayList<>(List.of(command, "--out", today));
    Stream.of(options.split(" "))
        .forEach(word -> line.add(word.equals("SCENARIO") ? old.resolve("scenario.yaml") : word));
    Invocation.of(line.toArray()).expect(0);
    assertSameLayout(old);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep-half, heated.yaml, 5",
    "sweep-half, sweep-half/scenario.yaml, 5",
    "sweep-done, heated.yaml, 8"
  })
  void aSweepResumesAndKeepsItsRows(String name, String scenario, int finished) throws IOException {
    Path old = folder.resolve(name);
    List<String> kept = Files.readAllLines(old.resolve("finished.csv"));
    Path expected = Files.copy(folder.resolve("sweep-done/results.csv"), today);
    Invocation sweep = Invocation.of("sweep", folder.resolve(scenario), "--out", old).expect(0);

    assertTrue(sweep.err().contains("started by stefan 0.1.0"), sweep.err());
    assertEquals(1 + finished, kept.size());
    assertEquals(
        kept.stream().map(row -> row.substring(0, row.lastIndexOf(','))).toList(),
        Files.readAllLines(old.resolve("results.csv")).subList(0, kept.size()));
    assertSameNumbers(
        expected, old.resolve("results.csv"), "plant.delay", "final_interface", "heat_spent");
  }

  @Test
  void aSweepEndsInTheMaterialThatItBeganWith() throws IOException {
    Path old = folder.resolve("sweep-zinc");
    Files.move(old.resolve("results.csv"), today);
    Files.write(
        old.resolve("finished.csv"), Files.readAllLines(old.resolve("finished.csv")).subList(0, 2));
    Invocation sweep = Invocation.of("sweep", old.resolve("scenario.yaml"), "--out", old).expect(0);
    assertTrue(sweep.err().contains("keeps material.conductivity = 116"), sweep.err());
    assertSameNumbers(today, old.resolve("results.csv"), "final_interface");
  }

  @Test
  void rowsAreNotRankedByAMetricThatTheyLack() throws IOException {
    Path manifest = folder.resolve("sweep-half/sweep.properties");
    Files.writeString(manifest, Files.readString(manifest).replace(",heat_spent", ""));
    Invocation sweep =
        Invocation.of("sweep", folder.resolve("heated.yaml"), "--out", manifest.getParent())
            .expect(2);
    assertTrue(sweep.err().contains("had no heat_spent"), sweep.err());
  }

  /** Each old column is in its old place, and each old key is at its old depth. */
  private void assertSameLayout(Path old) throws IOException {
    try (Stream<Path> files = Files.list(old)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".csv")) {
          String header = Files.readAllLines(today.resolve(name)).get(0);
          assertTrue(
              (header + ",").startsWith(Files.readAllLines(file).get(0) + ","),
              name + ": " + header);
        } else if (name.endsWith(".json")) {
          List<String> lost = new ArrayList<>(keys(file));
          lost.removeAll(keys(today.resolve(name)));
          assertEquals(List.of(), lost, name);
        }
      }
    }
  }

  private static List<String> keys(Path json) throws IOException {
    return JSON_KEY.matcher(Files.readString(json)).results().map(key -> key.group()).toList();
  }

  private static void assertSameNumbers(Path was, Path now, String... columns) throws IOException {
    for (String name : columns) {
      assertArrayEquals(column(was, name), column(now, name), 1e-7, name);
    }
  }

  private static double[] column(Path table, String name) throws IOException {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
      return rows.stream().mapToDouble(row -> Double.parseDouble(row.getField(name))).toArray();
    }
  }
}
