package org.stefan.controllers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Estimate;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;

class ProbesTest {
  private final Reading now = new Reading();

  private static Map<String, Double> keys(double amplitude, double frequency, double lead) {
    return Map.of("amplitude", amplitude, "frequency", frequency, "depth_rate", 0.0, "lead", lead);
  }

  private double[] start(ProbingSignal probe) {
    double[] state = new double[probe.stateSize()];
    probe.initialize(now, state);
    return state;
  }

  /** The values are 60 terms of Hill's series in 60-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "surface, 0.1, 10, 0.8, 0.1, 0.534148340438418",
    "moving-boundary, 0.1, 10, 0.12, 0.37, -0.789931606772592",
    "moving-boundary, 0.1, 10, 0.8, 0.1, -3.90681118811016",
    "moving-boundary, 0.02, 40, 0.5, 0.1, 3.23168624210765",
    "vanishing, 0.1, 10, 0.8, 0.37, 1.08351602961868"
  })
  void theFluxIsHillsSeriesOneLeadAhead(
      String type, double amplitude, double frequency, double depth, double time, double flux) {
    for (double lead : new double[] {0, 0.07}) {
      ProbingSignal probe =
          new Bench(keys(amplitude, frequency, lead), depth).make(Service.PROBE, type);
      now.frequency = frequency;
      now.position = depth;
      double[] state = start(probe);
      now.time = time - lead;
      assertEquals(flux, probe.flux(now, depth, state), 1e-9);
    }
  }

  /** So probing adds no net heat, however the depth moves. */
  @ParameterizedTest
  @ValueSource(strings = {"moving-boundary", "surface", "sine"})
  void theFluxIsTheDerivativeOfTheProbesHeat(String type) {
    Map<String, Double> keys =
        Map.of("amplitude", 0.1, "frequency", 10.0, "depth_rate", 2.0, "lead", 0.0);
    ProbingSignal probe = new Bench(keys, 0.4).make(Service.PROBE, type);
    double[] state = start(probe);
    double[] rate = new double[state.length];
    now.time = 0.23;
    now.position = 0.7;
    probe.rates(now, new Estimate(), state, rate);
    double flux = probe.flux(now, now.position, state);
    double step = 1e-6;
    double difference = 0;
    for (int side : new int[] {-1, 1}) {
      double[] moved = state.clone();
      for (int i = 0; i < moved.length; i++) {
        moved[i] += side * step * rate[i];
      }
      now.time = 0.23 + side * step;
      difference += side * (probe.storedHeat(now, moved) + 0.1 * now.sine());
    }
    assertEquals(difference / (2 * step), flux, 1e-7);
  }

  @Test
  void anAbsurdProbeIsWarnedOfOrRefused() {
    Bench fast = new Bench(keys(0.01, 200, 0), 0.8);
    fast.make(Service.PROBE, "moving-boundary");
    assertEquals(List.of("frequency"), fast.warnings);
    for (Map<String, Double> keys : List.of(keys(0.5, 10, 0), keys(0.1, 1e5, 0))) {
      assertThrows(
          IllegalArgumentException.class, () -> Bench.make(Service.PROBE, "moving-boundary", keys));
    }
  }
}
