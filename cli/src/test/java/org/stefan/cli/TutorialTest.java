package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the commands of the README, the tutorial and the page on plug-ins, as a reader would. */
class TutorialTest {
  /** The options that make a long command short. */
  private static final Map<String, List<String>> SHORTER =
      Map.of(
          "run", List.of("--no-check"),
          "compare", List.of("--set=run.duration=5"),
          "tune", List.of("--runs=20"),
          "score", List.of("--tiers=ideal", "--tasks=1"),
          "sweep", List.of("--set=run.duration=0.1", "--set=sweep.grid.plant.delay=[0, 1]"),
          "analyze", List.of("--average-only"),
          "validate", List.of("--case=neumann-1", "--solver=chebyshev", "--integrator=radau"));

  @TempDir Path folder;

  /** What each {@code stefan run} printed, and its mean interface. */
  private final List<String> printed = new ArrayList<>();

  private final List<Double> ends = new ArrayList<>();

  @Test
  void theReadmesCommandsWork() throws IOException {
    follow(ManualPage.named("README.md"));
    assertEnds(0.0005, 0.8, 0.816, 0.8, 0.013);
  }

  @Test
  void theTutorialShowsWhatItsCommandsDo() throws IOException {
    ManualPage page = ManualPage.named("docs/tutorial.md");
    follow(page);
    assertEnds(0.0001, 0.013, 0.003, 0.0116, 0.013, 0.8);
    assertEquals(example("first.yaml"), page.blocks("yaml").get(0));
    String shown = page.blocks("text").get(2).replace("  ...\n", "");
    assertEquals(shown.lines().toList(), printed.get(0).lines().limit(5).toList());
    assertTrue(Files.readString(folder.resolve("MyLaw.java")).contains(page.blocks("java").get(0)));
  }

  @Test
  void thePluginsCompileAndFindTheirOptima() throws IOException {
    ManualPage page = ManualPage.named("docs/plugins.md");
    List<String> code = page.blocks("java");
    Files.writeString(folder.resolve("Smooth.java"), code.get(1));
    follow(page);
    assertEnds(0.002, 0.8, 0.8, 0.7);
    assertEquals(Files.readString(folder.resolve("MyLaw.java")), code.get(0));
    // .ci/run builds that project and runs its tests.
    assertTrue(
        example("plugin/src/test/java/org/example/SoftLimitTest.java").contains(code.get(2)));
  }

  private void follow(ManualPage page) throws IOException {
    for (String line : String.join("", page.blocks("sh")).lines().toList()) {
      List<String> words = List.of(line.replaceFirst(" +#.*", "").split(" "));
      // That one is what runs this test.
      if (!words.equals(List.of("mvn", "verify"))) {
        assertTrue(words.get(0).matches("(\\./)?stefan"), line);
        type(words.subList(1, words.size()), line.endsWith("exit status 3") ? 3 : 0);
      }
    }
  }

  private void type(List<String> words, int status) throws IOException {
    String command = words.get(0);
    List<String> arguments = new ArrayList<>(words.stream().map(this::located).toList());
    arguments.addAll(SHORTER.getOrDefault(command, List.of()));
    Path out = command.equals("new-controller") ? folder : Files.createTempDirectory(folder, "");
    if (!command.equals("list")) {
      arguments.add("--out=" + out);
    }
    Invocation done = Invocation.of(arguments.toArray()).expect(status);
    if (command.equals("run") && status == 0) {
      printed.add(done.out());
      ends.add(meanInterface(out));
    }
  }

  private String located(String word) {
    Path home = word.startsWith("examples/") ? ManualPage.ROOT : folder;
    return word.matches(".*\\.(java|yaml)") ? home.resolve(word).toString() : word;
  }

  /** The places are those that the page names, for each run that completes. */
  private void assertEnds(double tolerance, double... places) {
    assertEquals(places.length, ends.size());
    for (int i = 0; i < places.length; i++) {
      assertEquals(places[i], ends.get(i), tolerance, printed.get(i));
    }
  }

  private static String example(String name) throws IOException {
    return Files.readString(ManualPage.ROOT.resolve("examples").resolve(name));
  }

  private static double meanInterface(Path results) throws IOException {
    Matcher mean =
        Pattern.compile("\"mean_interface\": *([^,]+)")
            .matcher(Files.readString(results.resolve("summary.json")));
    assertTrue(mean.find());
    return Double.parseDouble(mean.group(1));
  }
}
