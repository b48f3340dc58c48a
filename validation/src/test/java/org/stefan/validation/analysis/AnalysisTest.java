package org.stefan.validation.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.SampledController;
import org.stefan.api.Service;
import org.stefan.api.StefanModule;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class AnalysisTest {
  private static final Scenario PAPER = Scenario.paper();
  private static final Parameter<Double> RATE = Parameter.number("rate", "1/s", "");
  private static final Stefan STEFAN =
      Stefan.create(
          new StefanModule() {
            @Override
            protected void configure() {
              add(
                  Service.CONTROLLER,
                  Part.of(
                      "front-only",
                      "",
                      setup -> (now, estimate, state, rate) -> 0.1 * estimate.gradient()));
              add(
                  Service.CONTROLLER,
                  Part.of("held", "", setup -> new Held(), Parameter.number("gain", "", "")));
              add(
                  Service.CONTROLLER,
                  Part.of(
                      "unfiltered",
                      "",
                      setup -> {
                        double gain = setup.get(RATE);
                        return (now, estimate, state, rate) ->
                            -gain
                                * (estimate.gradient() / estimate.hessian()
                                    + now.excessHeat()
                                    + now.heatInFlight());
                      },
                      RATE));
            }
          });

  private static final class Held implements SampledController {
    @Override
    public double period() {
      return 0.5;
    }

    @Override
    public double sample(Measurement now, Estimate estimate) {
      return 0.1 * (estimate.gradient() + estimate.hessian() * now.excessHeat());
    }
  }

  @Test
  void theAverageSystemKeepsThePhaseAtTheWallWhenTheOtherIsLeftOut() {
    Scenario freezingWater =
        Scenario.parse(
            """
            material: water
            plant: {length: 0.01, initial_interface: 0.004, initial_profile: 0, process: freezing}
            far_phase: {initial_temperature: 0}
            map: {type: quadratic, optimizer: 0.005, optimum: 0, hessian: -1}
            estimator: {type: exact}
            controller: {type: plain, gain: -0.01}
            run: {duration: 1}
            """,
            "water");
    // The ice of that preset has k = 2.2 and c_p = 2098, at the water's density.
    double diffusivity = Analysis.ofAverage(STEFAN, freezingWater).theory().diffusivity();
    assertEquals(2.2 / (1000 * 2098), diffusivity, 1e-15);
  }

  private static Analysis average(String changes) {
    Scenario scenario = PAPER;
    for (String change : changes.split(";", -1)) {
      scenario = scenario.set(change);
    }
    return Analysis.ofAverage(STEFAN, scenario);
  }

  private static Finding find(Analysis analysis, String key) {
    return Stream.concat(analysis.claims().stream(), analysis.assumptions().stream())
        .filter(finding -> finding.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  private static void assertStatus(Finding.Status status, Analysis analysis, String... keys) {
    for (String key : keys) {
      assertEquals(status, find(analysis, key).status(), find(analysis, key).toString());
    }
  }

  /** The roots of λ² + cλ + cKH, and -((k + ½)π/s*)², all over a unit of time. */
  private static void assertPapersSpectrum(Analysis analysis, double time, double tolerance) {
    double[] exact = {
      -5 + Math.sqrt(24),
      -Math.pow(Math.PI / 1.6, 2),
      -5 - Math.sqrt(24),
      -Math.pow(3 * Math.PI / 1.6, 2)
    };
    for (int i = 0; i < exact.length; i++) {
      assertEquals(1, analysis.spectrum().get(i).real() * time / exact[i], tolerance);
      assertEquals(0, analysis.spectrum().get(i).imaginary());
    }
  }

  @Test
  void thePapersCase() {
    Analysis analysis = Analysis.of(STEFAN, PAPER);
    assertPapersSpectrum(analysis, 1, 1e-9);
    assertEquals(0.1, analysis.theory().guaranteedRate(), 1e-10);
    assertEquals(10 - 2 * Math.sqrt(24), analysis.decay().rate().orElseThrow(), 1e-5);
    assertTrue(analysis.decay().roundTripError().orElseThrow() < 1e-9);
    FilterLimit limit = analysis.filterLimit().orElseThrow();
    assertEquals(0.4, limit.pole(), 1e-6);
    assertEquals(0, limit.reversalAtPole(), 1e-6);
    // At c = 2KH, U is exp(-KHt) sin(KHt): each lobe is exp(-π) of the last.
    assertEquals(Math.exp(-Math.PI), limit.reversalAtHalf(), 1e-5);
    ErrorScaling amplitude = analysis.scaling().get(0);
    assertEquals(1, amplitude.exponent(SteadyError::interfaceError).orElseThrow(), 0.01);
    assertEquals(2, amplitude.exponent(SteadyError::outputError).orElseThrow(), 0.02);
    assertEquals(SteadyError.Start.OPTIMIZER, amplitude.runs().get(0).start());
    assertStatus(
        Finding.Status.HOLDS,
        analysis,
        "decay_rate",
        "lyapunov",
        "interface_order",
        "output_order",
        "phase_kept",
        "below_optimizer");
    assertStatus(Finding.Status.FAILS, analysis, "residual_order", "compatible_start", "no_delay");
  }

  /** With u = 10 (1 - x/s) and d = s - x, w = (10/s + κϑ) d + 10 κ d³ / 6s. */
  @Test
  void theFunctionalsStartAtTheirExactValues() {
    Decay decay = average("controller.gain=-0.5").decay();
    double s = 0.12;
    double error = s - 0.8;
    double p = 10 / s + 0.5 * error;
    double q = 5 / (6 * s);
    double squared =
        p * p * Math.pow(s, 3) / 3 + 2 * p * q * Math.pow(s, 5) / 5 + q * q * Math.pow(s, 7) / 7;
    double slopeSquared = p * p * s + 2 * p * q * Math.pow(s, 3) + 9 * q * q * Math.pow(s, 5) / 5;
    double lyapunov = (squared + slopeSquared + 0.5 / 3.2 * error * error) / 2;
    assertEquals(100 * s / 3 + 100 / s + error * error, decay.squaredNorm()[0], 1e-7);
    assertEquals(lyapunov, decay.lyapunov()[0], 1e-7);
    assertEquals(lyapunov * Math.exp(-3.2 * s), decay.weightedLyapunov()[0], 1e-7);
  }

  @Test
  void siUnitsGiveTheSameNumbersRescaled() {
    Analysis zinc =
        Analysis.ofAverage(STEFAN, Scenario.read(Path.of("../examples/paper-in-zinc.yaml")));
    double time = 0.01 * 6570 * 389.5687 / 116;
    assertPapersSpectrum(zinc, time, 1e-8);
    assertEquals(0.1, zinc.theory().guaranteedRate() * time, 1e-8);
    assertEquals(0.4, zinc.filterLimit().orElseThrow().pole() * time, 1e-6);
    assertEquals(4 + 100 / 0.12 + 0.68 * 0.68, zinc.decay().squaredNorm()[0], 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "solver.type=finite-difference;solver.nodes=101, 1e-3",
    "plant.process=freezing;plant.initial_temperature=90, 1e-9",
    "plant.delay=40, 1e-9",
    "map.type=formula;map.expression=cos(s - 0.8), 1e-6"
  })
  void theSpectrumIsTheSameFor(String changes, double tolerance) {
    Analysis analysis = average(changes);
    assertPapersSpectrum(analysis, 1, tolerance);
    assertStatus(Finding.Status.HOLDS, analysis, "invertible", "decay_rate");
  }

  /** λ = -KH exp(-λD) has the roots ±iπ/2D at KH D = π/2, and the rest to their left. */
  @Test
  void anUncompensatedDelayHasItsExactLimit() {
    Eigenvalue edge =
        average("controller.type=plain;controller.gain=" + -Math.PI).spectrum().get(0);
    assertEquals(0, edge.real(), 1e-8);
    assertEquals(Math.PI, Math.abs(edge.imaginary()), 1e-8);
    assertFalse(average("controller.type=plain;controller.gain=-3.2").stable());
  }

  @Test
  void aWrongPredictorHasTheRootsOfItsCharacteristicEquation() {
    List<Eigenvalue> roots =
        average("controller.delay=0.2;controller.gain=-1").spectrum().stream()
            .filter(root -> root.origin() == Eigenvalue.Origin.FEEDBACK)
            .toList();
    assertTrue(roots.size() >= 6);
    for (Eigenvalue root : roots) {
      Complex z = new Complex(root.real(), root.imaginary());
      Complex lag = z.multiply(z.add(10)).divide(10);
      Complex fedBack = z.multiply(-0.5).exp().add(1).subtract(z.multiply(-0.2).exp());
      assertEquals(0, lag.add(fedBack).norm() / lag.norm(), 1e-6, root.toString());
    }
  }

  /** U = -KH ϑ ignores the stored heat: λ cosh(s* √λ) + KH = 0. */
  @Test
  void aControllerThatSeesTheInterfaceCouplesTheModes() {
    List<Eigenvalue> roots = average("controller.type=front-only;plant.delay=0").spectrum();
    for (Eigenvalue root : roots.subList(0, 3)) {
      assertEquals(Eigenvalue.Origin.COUPLED, root.origin());
      assertEquals(-0.1, root.real() * Math.cos(0.8 * Math.sqrt(-root.real())), 1e-6);
    }
  }

  @Test
  void theLoopGainIsMeasuredAndTheSlowerSideSetsTheRate() {
    Analysis analysis = average("controller.type=unfiltered;controller.rate=20");
    assertEquals(20, analysis.theory().loopGain(), 1e-8);
    assertEquals(1 / (4 * 0.64), analysis.theory().guaranteedRate(), 1e-12);
    assertEquals(2 * Math.pow(Math.PI / 1.6, 2), analysis.decay().rate().orElseThrow(), 0.01);
  }

  /** Its filters start empty, so its state of rest is not its initial state. */
  @Test
  void newtonsLawIsLinearisedWhereItComesToRest() {
    Analysis analysis =
        average("controller.type=newton;controller.rate=0.3;controller.smoothing=2");
    assertEquals(0.3, analysis.theory().loopGain(), 1e-7);
    assertEquals(-0.3, analysis.spectrum().get(0).real(), 1e-7);
  }

  @Test
  void aSampledControllerIsAnalysedWithoutASpectrum() {
    Analysis analysis = average("controller.type=held;plant.delay=0");
    assertEquals(List.of(), analysis.spectrum());
    assertTrue(analysis.notes().get(0).contains("sampled"));
    assertEquals(-2 * Math.log(1 - 0.05) / 0.5, analysis.decay().rate().orElseThrow(), 1e-3);
  }

  @Test
  void aSlowFilterBreaksTheAssumptionsAndTheRate() {
    assertStatus(
        Finding.Status.FAILS,
        average("controller.pole=0.05"),
        "fast_filter",
        "phase_kept",
        "interface_advances",
        "below_optimizer",
        "decay_rate",
        "lyapunov");
  }

  @Test
  void thePrintedSignIsUnstable() {
    Analysis analysis = average("controller.gain=0.1");
    assertEquals(-5 + Math.sqrt(26), analysis.spectrum().get(0).real(), 1e-9);
    assertStatus(Finding.Status.FAILS, analysis, "stable", "positive_gain");
    assertStatus(Finding.Status.NOT_CHECKED, analysis, "invertible", "lyapunov");
  }

  @ParameterizedTest
  @CsvSource({
    "map.optimizer=1.5, no extremum inside",
    "map.type=formula;map.expression=s, no extremum inside",
    "map.type=formula;map.expression=-(s - 0.5)^4, flat or has a corner",
    "map.type=formula;map.expression=-abs(s - 0.5), flat or has a corner",
    "map.type=formula;map.expression=-(s - 0.5 - t/1000)^2, drifts",
    "controller.gain=0, KH is 0",
    "controller.type=open-loop;controller.flux=1, does not seek"
  })
  void aScenarioWithNothingToAnalyseIsToldWhy(String changes, String why) {
    String message =
        assertThrows(InvalidScenarioException.class, () -> average(changes)).getMessage();
    assertTrue(message.startsWith("nothing to analyse") && message.contains(why), message);
  }
}
