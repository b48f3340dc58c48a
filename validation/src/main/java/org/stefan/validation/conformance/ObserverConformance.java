package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.stefan.api.Measurement;
import org.stefan.api.Observer;
import org.stefan.api.Saveable;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.Run;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Summary;

/**
 * Tries an observer on the ideal plant, under a given flux that swings the front by 0.1 L. After 20
 * s, its s and its heat must be within 0.01 L, and its temperatures within a tenth of their swing.
 */
public abstract class ObserverConformance extends PartConformance<Observer> {
  private static final double SETTLED = 20;
  private static final double TOLERANCE = 0.01;

  protected ObserverConformance() {
    super(Service.OBSERVER);
  }

  /** The controller reads the estimates, so that a fault in them moves the interface. */
  @Override
  final Scenario setting() {
    return calm().with("probe.frequency", 2).with("controller.gain", -0.01);
  }

  private Scenario swinging() {
    return candidate()
        .applyTo(openLoop().with("probe.frequency", 2).with("run.duration", SETTLED + 3));
  }

  @Test
  void findsTheStateWithoutADelay() {
    assertFindsTheState(swinging());
  }

  @Test
  void findsTheStateThroughADelay() {
    assertFindsTheState(swinging().with("plant.delay", 0.3));
  }

  @Test
  void findsTheStateOfAFreezingBody() {
    assertFindsTheState(swinging().with("plant.process", "freezing"));
  }

  @Test
  void findsTheStateFromSampledReadings() {
    assertFindsTheState(swinging().with("conditions.sample_period", 0.025));
  }

  @Test
  void staysFiniteWhileNoHeatFlows() {
    trial().run(swinging().without("probe").without("estimator"));
  }

  @Test
  void bearsNoise() {
    trial()
        .run(
            scenario()
                .with("conditions.interface_noise", 0.001)
                .with("conditions.temperature_noise", 0.001));
  }

  @Test
  void isRestoredWholeIfItCanBeSaved() {
    Run run = trial().prepare(scenario()).start();
    if (run.part(Service.OBSERVER).orElseThrow() instanceof Saveable) {
      run.advanceTo(1);
      Run.Snapshot saved = run.save();
      Summary first = Trial.completed(run.finish());
      run.restore(saved);
      assertSameEnd(first, run.finish(), "its save leaves out something that it remembers");
    }
  }

  private void assertFindsTheState(Scenario scenario) {
    Run run = trial().prepare(scenario).start();
    for (double time = SETTLED; run.advanceTo(time); time += 0.25) {
      Sample truth = run.sample();
      double position = truth.get(Column.INTERFACE);
      double energy = truth.get(Column.ENERGY);
      double inside = truth.temperature(position / 3);
      Measurement seen = run.measurement();
      assertEquals(position, seen.interfacePosition(), TOLERANCE, "s at t = " + time);
      assertEquals(energy - position, seen.storedHeat(), TOLERANCE, "the heat at t = " + time);
      assertEquals(inside, seen.temperature(position / 3), TOLERANCE / 2, "T at t = " + time);
    }
    Trial.completed(run.summary());
  }
}
