package org.stefan.results.internal.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  @ParameterizedTest
  @ValueSource(ints = {30, 160, 5000})
  void aRampUnderASwingKeepsItsMeanAndItsEnvelope(int periods) {
    Sampling sampling = new Sampling(2, 40, 40L * periods + 2, true);
    Trace trace = new Trace(sampling);
    double slope = 0.5 / periods;
    for (int i = 0; i <= 40 * periods; i++) {
      double time = i * sampling.every();
      trace.add(slope * time + 3 * Math.sin(Math.PI * time));
    }

    assertTrue(trace.dense());
    Trace.Points means = trace.means();
    assertTrue(means.time().length < 600);
    for (int i = 0; i < means.time().length; i++) {
      double ramp = slope * means.time()[i];
      assertEquals(ramp, means.value()[i], 1e-9);
      assertEquals(ramp + 3, means.high()[i], 0.02);
      assertEquals(ramp - 3, means.low()[i], 0.02);
    }
    Trace.Points end = trace.end();
    assertEquals(2 * periods - 6, end.time()[0], 1e-9);
    assertEquals(1, end.at(2 * periods), 1e-9);
    assertEquals(3 + slope / 2, trace.start().at(0.5), 1e-12);
  }

  @Test
  void withoutAProbeOnlyABusyLineIsAveraged() {
    Sampling sampling = new Sampling(1, 16, 4002, false);
    Trace slow = new Trace(sampling);
    Trace fast = new Trace(sampling);
    for (int i = 0; i <= 4000; i++) {
      slow.add(Math.sin(i / 100.0));
      fast.add(Math.sin(i));
    }
    assertFalse(slow.dense());
    assertTrue(fast.dense());
  }
}
