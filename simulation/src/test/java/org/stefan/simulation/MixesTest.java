package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.internal.model.Services;

/** Every pair of parts of two services meets in some run, whose result is checked. */
class MixesTest {
  /** A value for each key that some part requires, and gains at which every mix is calm. */
  private static final Scenario BASE =
      Cases.paper(
          "plant.initial_interface=0.5 plant.initial_temperature=100 plant.delay=0.1 run.duration=0.4"
              + " run.output_every=0.002 map.optimum=0 map.expression=-(s-0.8)^2/2 map.file=src/test/resources/parabola.csv"
              + " probe.amplitude=0.05 controller.gain=-0.001 controller.target=0.7 controller.rate=1 controller.flux=0.1"
              + " controller.amplitude=0.05 controller.frequency=1 probe.decay_rate=0.05 observer.rate=1");

  private static List<String> types(Service<?> service) {
    return Cases.STEFAN.parts(service).stream()
        .map(Part::name)
        .filter(name -> !name.equals(Services.NONE) || service.equals(Service.OBSERVER))
        .toList();
  }

  private static Set<List<String>> pairs(List<String> mix) {
    Set<List<String>> pairs = new HashSet<>();
    for (int i = 0; i < mix.size(); i++) {
      for (String later : mix.subList(i + 1, mix.size())) {
        pairs.add(List.of(mix.get(i), later));
      }
    }
    return pairs;
  }

  /** Draws mixes, and keeps the one that adds the most pairs, until none is missing. */
  static Stream<String> mixes() {
    int all = 0;
    int before = 0;
    for (Service<?> service : Service.all()) {
      all += before * types(service).size();
      before += types(service).size();
    }
    Random random = new Random(1);
    Set<List<String>> met = new HashSet<>();
    List<String> mixes = new ArrayList<>();
    while (met.size() < all) {
      List<String> best =
          Stream.generate(
                  () ->
                      Service.all().stream()
                          .map(
                              service ->
                                  service
                                      + ".type="
                                      + types(service).get(random.nextInt(types(service).size())))
                          .toList())
              .limit(200)
              .max(
                  Comparator.comparingLong(
                      mix -> pairs(mix).stream().filter(pair -> !met.contains(pair)).count()))
              .orElseThrow();
      if (met.addAll(pairs(best))) {
        mixes.add(String.join(" ", best));
      }
    }
    return mixes.stream();
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void aMixKeepsItsHeatAndAgreesWithTheDefaultMethods(String mix) {
    Scenario scenario = Cases.set(BASE, mix);
    Result result =
        Cases.STEFAN.run(scenario.with("solver.nodes", mix.contains("chebyshev") ? 6 : 30));
    assertEquals(Outcome.COMPLETED, result.summary().outcome(), result.summary().reason());
    double[] flux = result.column(Column.FLUX);
    double[] energy = result.column(Column.ENERGY);
    double delivered = 0;
    double slack = 1e-4;
    for (int row = 1; row < flux.length; row++) {
      delivered += 0.002 * (flux[row - 1] + flux[row]) / 2;
      slack += 0.002 * Math.abs(flux[row] - flux[row - 1]) / 2; // The most that a jump can hide.
      assertEquals(0.5 + delivered, energy[row], slack);
    }
    Result standard = Cases.STEFAN.run(scenario.without("solver").without("integrator"));
    assertArrayEquals(standard.column(Column.INTERFACE), result.column(Column.INTERFACE), 2e-3);
  }
}
