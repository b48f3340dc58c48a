package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Numbers;

class CompareCommandTest {
  @TempDir Path folder;

  private Invocation compare(Object... arguments) {
    return Invocation.of(
        Stream.concat(Stream.of("compare", "--out", folder), Stream.of(arguments)).toArray());
  }

  private List<String> column(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("results.csv"))) {
      return reader.stream().map(row -> row.getField(name)).toList();
    }
  }

  /** The setpoint law sends (target - E(0)) (1 - exp(-rate t)) of heat, and E(0) is 0.72. */
  @Test
  void everyMixIsARowAndALine() throws IOException {
    Invocation run =
        compare(
                "--set",
                "probe.type=none",
                "--set",
                "estimator.type=none",
                "--set",
                "controller.type=setpoint",
                "--set",
                "run.duration=10.5",
                "--vary",
                "controller.target=0.8,1.2",
                "--vary",
                "controller.rate=0.1, 1")
            .expect(0);
    assertEquals(List.of("0", "1", "2", "3"), column("run"));
    assertEquals(List.of("0.1", "1", "0.1", "1"), column("controller.rate"));
    assertEquals(
        List.of("completed", "completed", "melted-through", "melted-through"), column("outcome"));
    assertEquals(-0.08 * Math.expm1(-1), Double.parseDouble(column("heat_spent").get(0)), 1e-6);
    assertTrue(run.out().contains("0.05057") && run.out().contains("2 of 4 completed"), run.out());

    Browser.Page page = Browser.open(folder.resolve("report.html"));
    String name = "controller.target 0.8, controller.rate 1";
    double[][] line = page.chart("Interface s(t): " + name).points(name);
    assertArrayEquals(new double[] {10.5, 0.8}, line[line.length - 1], 1e-4);
    assertTrue(page.text().contains("the end of the bar"), page.text());
  }

  @Test
  void onlyNoiseIsRepeatedOverSeeds() throws IOException {
    String out =
        compare(
                "--set",
                "run.duration=3",
                "--set",
                "conditions.seed=7",
                "--vary",
                "conditions.output_noise=0,1e-4",
                "--seeds",
                2)
            .expect(0)
            .out();
    assertEquals(List.of("7", "7", "8"), column("conditions.seed"));
    double[] lost =
        column("lost_output").stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    assertNotEquals(lost[0], lost[1]);
    Matcher cell =
        Pattern.compile(Numbers.brief((lost[0] + lost[1]) / 2) + " ± (\\S+)").matcher(out);
    assertTrue(cell.find(), out);
    assertEquals(
        Math.sqrt(2), Math.abs(lost[0] - lost[1]) / Double.parseDouble(cell.group(1)), 0.08);
  }

  @Test
  void scenariosAreNamedByTheirFiles() throws IOException {
    compare("../examples/paper.yaml", "../examples/paper-as-printed.yaml").expect(0);
    assertEquals(List.of("paper", "paper-as-printed"), column("scenario"));
    double[][] mean =
        Browser.open(folder.resolve("report.html")).chart("Interface, period mean").points("paper");
    assertEquals(0.8, mean[mean.length - 1][1], 1e-4);
  }

  @Test
  void aCommaInAFormulaStaysInIt() throws IOException {
    compare(
            "--set",
            "map.type=formula",
            "--set",
            "run.duration=0.1",
            "--vary",
            "map.expression=-pow(s - 0.8, 2),min(s, 1)")
        .expect(0);
    assertEquals(2, column("run").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plant.delay|must be KEY=A,B,C",
        "plant.delay=0,,1|has an empty value",
        "plant.delay=0,5,0,7|repeats a value",
        "plant.delay=-1,0,-2|--vary: plant.delay = -2: must be",
        "controller.type=plain,newtn|did you mean newton?"
      })
  void aMistakeIsFoundBeforeAnyRun(String varied, String message) {
    String err = compare("--vary", varied).expect(2).err();
    assertTrue(err.contains(message), err);
    assertFalse(Files.exists(folder.resolve("results.csv")));
  }
}
