package org.stefan.results.internal.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void theIntervalIsWilsons() {
    // From scipy.stats.binomtest(81, 263).proportion_ci(method="wilson").
    Tally tally = new Tally(263, 81, 0, 0, 0, 0, 0);
    assertEquals(0.2552885, tally.shareLow(), 1e-7);
    assertEquals(0.3662096, tally.shareHigh(), 1e-7);
  }
}
