package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.stefan.simulation.Scenario;

/** What is generated from the declarations of the parameters. */
class ReferenceTest {
  @Test
  void theManualIsUpToDate() throws IOException {
    assertEquals(
        Invocation.of("list", "--markdown").expect(0).out().lines().toList(),
        Files.readAllLines(Path.of("../docs/parameters.md")),
        "run ./stefan list --markdown > docs/parameters.md");
  }

  @Test
  void theSchemaKnowsEveryKeyOfEveryExample() throws IOException {
    Object schema =
        new Load(LoadSettings.builder().build())
            .loadFromString(Invocation.of("schema").expect(0).out());
    for (String name : ExamplesTest.scenarios()) {
      for (String key : Scenario.read(Path.of("../examples", name)).keys()) {
        String[] words = key.split("\\.", -1);
        Object section = at(schema, "properties", words[0]);
        assertTrue(words[0].equals("material") || at(section, "properties", words[1]) != null, key);
      }
    }
    assertEquals(
        0.0,
        ((Number) at(schema, "properties", "plant", "properties", "delay", "minimum"))
            .doubleValue());
  }

  @Test
  void theSchemaTakesListsOfColumnsAndOfCodes() {
    Object schema =
        new Load(LoadSettings.builder().build())
            .loadFromString(Invocation.of("schema").expect(0).out());
    List<?> forms =
        (List<?>) at(schema, "properties", "plant", "properties", "wall_temperature", "anyOf");
    for (String key : List.of("time", "missing")) {
      assertEquals(
          "array", at(((List<?>) at(forms.get(1), "properties", key, "anyOf")).get(1), "type"));
    }
  }

  private static Object at(Object tree, String... path) {
    Object node = tree;
    for (String name : path) {
      node = ((Map<?, ?>) node).get(name);
    }
    return node;
  }

  @Test
  void theCompletionOffersCommandsOptionsAndKeys() {
    String script = Invocation.of("completion").expect(0).out();
    for (String word : List.of("new-controller", "--vary", "plant.delay", "sweep.repeats")) {
      assertTrue(script.contains(word), word);
    }
  }

  @Test
  void everyCommandHasExamples() {
    for (String command : Main.everyCommand().getSubcommands().keySet()) {
      assertTrue(Invocation.of(command, "--help").expect(0).out().contains("Examples:"), command);
    }
  }
}
