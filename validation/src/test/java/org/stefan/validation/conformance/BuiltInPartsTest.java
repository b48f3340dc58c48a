package org.stefan.validation.conformance;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** Every part in the catalog passes its service's suite. */
class BuiltInPartsTest {
  private static final Stefan STEFAN = Stefan.create();

  /** For required keys that the paper's case lacks. Any other such key gets the value 1. */
  private static final Map<String, Object> VALUES =
      Map.of(
          "controller.target",
          0.6,
          "controller.amplitude",
          0.1,
          "probe.decay_rate",
          1e-7,
          "controller.flux",
          "0.1 * cos(t)",
          "map.file",
          "src/test/resources/bell.csv",
          "map.expression",
          "exp(-((s - 0.7 - 0.001 * t) / 0.3)^2)");

  @TestFactory
  Stream<DynamicNode> conform() {
    return Service.all().stream()
        .filter(Suites.ALL::containsKey)
        .flatMap(
            service ->
                STEFAN.parts(service).stream()
                    .filter(part -> !part.name().equals("none"))
                    .map(part -> suite(service, part)));
  }

  private static DynamicNode suite(Service<?> service, Part<?> part) {
    Candidate candidate = Candidate.of(part.name(), STEFAN);
    for (Parameter<?> parameter : part.parameters()) {
      String key = service + "." + parameter.name();
      if (parameter.required() && Scenario.paper().get(key).isEmpty()) {
        candidate = candidate.with(key, VALUES.getOrDefault(key, 1));
      }
    }
    if (part.name().equals("bounded")) {
      candidate =
          candidate.with("controller.gain", -20); // Its gain is a phase, unlike the paper's.
    }
    return dynamicContainer(
        service + " " + part.name(),
        Suites.tests(service, candidate).entrySet().stream()
            .map(test -> dynamicTest(test.getKey(), test.getValue())));
  }
}
