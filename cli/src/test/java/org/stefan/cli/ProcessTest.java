package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its shell, its locale and its heap. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  private static final String FUNCTIONS =
      """
      stefan() { "$JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx48m org.stefan.cli.Main "$@"; }
      # A java and a mvn that do no work, beside only the tools that the launchers may need.
      pretend() {
        mkdir -p tools
        for tool in cat cp dirname find head ls mkdir mktemp mv readlink rm sleep touch; do
          printf '#!/bin/sh\\nexec %s "$@"\\n' "$(command -v $tool)" >tools/$tool
        done
        printf '#!/bin/sh\\necho "$LC_ALL $*"\\n' >tools/java
        printf '#!/bin/sh\\nmkdir -p cli/target/launcher/lib; : >cli/target/launcher/cli-2.jar\\n' >tools/mvn
        chmod +x tools/*
        cp -r "$ROOT/config" .
      }
      unset JAVA_HOME
      """;

  @TempDir private Path folder;

  /** Runs a script without a locale, and returns all that it printed. */
  private String bash(String script) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", FUNCTIONS + script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    // Neither a run nor a sweep may need ND4J.
    String classes =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("nd4j"))
            .collect(Collectors.joining(File.pathSeparator));
    builder.environment().put("CLASSPATH", classes);
    builder
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("ROOT", Path.of("..").toAbsolutePath().toString());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    assertFalse(output.contains("\tat "), output);
    return output;
  }

  @Test
  void aRunOutOfMemoryInAFolderThatTheLocaleCannotSpellKeepsItsResultsThere() throws Exception {
    String output =
        bash(
            """
            mkdir $'K\\303\\266ln' && cd K*ln
            stefan run --set plant.delay=50 --set integrator.max_step=2e-5; echo "status $?"
            cd .. && ls -d * */results/paper/summary.json
            """);
    assertTrue(output.contains("ran out of memory") && output.contains("-Xmx1g"), output);
    assertTrue(output.endsWith("status 3\nKöln\nKöln/results/paper/summary.json\n"), output);
  }

  @Test
  void aSweepSurvivesARowThatRunsOutOfMemory() throws Exception {
    String output =
        bash(
            """
            stefan sweep --set run.duration=5 --set plant.delay=50 --set sweep.repeats=2 --threads 1024 \\
              --set 'sweep.grid.integrator.max_step=[2e-5, 0.1]' --out out; echo "status $?"
            grep -c 'failed.*ran out of memory' out/results.csv; grep -c completed out/results.csv
            """);
    assertTrue(output.endsWith("status 0\n2\n2\n"), output);
  }

  @Test
  void aScenarioTooLargeForTheHeapIsRefusedWithTheRemedy() throws Exception {
    String output =
        bash("yes '# filler' | head -c 60000000 >big.yaml; stefan run big.yaml; echo $?");
    assertTrue(output.contains("STEFAN_OPTS=-Xmx1g") && output.endsWith("\n2\n"), output);
  }

  @Test
  void completionTakesFileNamesAsText() throws Exception {
    Files.writeString(folder.resolve("script"), Invocation.of("completion").expect(0).out());
    List<String> names = List.of("a$(touch ran).yaml", "a'b \"c\".yaml", "a*.yaml");
    for (String name : names) {
      Files.createFile(folder.resolve(name));
    }
    String output =
        bash(
            """
            . ./script
            offer() { COMP_WORDS=(stefan "$@"); COMP_CWORD=$#; _complete_stefan; printf '%s\\n' "${COMPREPLY[@]}" | sort; }
            offer run a; offer run --plugin a; offer swe; offer run --ov; offer run --set plant.del; offer run --export n
            """);
    String files = String.join("\n", names) + "\n";
    assertEquals(files + files + "sweep\n--overwrite\nplant.delay\nnpz\n", output);
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @Test
  void theCheckoutsLauncherNeedsNoLinksAndKeepsOneJar() throws Exception {
    String output =
        bash(
            """
            pretend; cp "$ROOT/stefan" .; mkdir -p cli/target/launcher/building
            true & wait $!; echo $! >cli/target/launcher/building/owner; : >cli/target/launcher/cli-1.jar
            timeout 20 env PATH="$PWD/tools" STEFAN_OPTS=-XX:+UseG1GC ./stefan list
            ls cli/target/launcher/lib
            """);
    assertTrue(output.contains("\nC.UTF-8 @"), output);
    assertTrue(output.contains("-XX:-UseSerialGC -XX:+UseG1GC"), output);
    assertTrue(output.endsWith("Main list\ncli-2.jar\n"), output);
  }

  @Test
  void theArchivesLauncherNeedsNoChecksumTool() throws Exception {
    String output =
        bash(
            """
            pretend; cp -r "$ROOT/distribution/bin" .; mkdir lib; : >lib/cli.jar
            PATH="$PWD/tools" XDG_CACHE_HOME="$PWD/cache" bin/stefan list
            """);
    assertTrue(output.matches("C.UTF-8 @.* org.stefan.cli.Main list\n"), output);
  }
}
