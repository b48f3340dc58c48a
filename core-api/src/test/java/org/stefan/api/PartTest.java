package org.stefan.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stefan.api.Part.Need;

class PartTest {
  private static final Parameter<Double> GAIN = Parameter.number("gain", "", "");
  private static final Parameter<Double> POLE = Parameter.number("pole", "1/s", "").above(0);

  private static Part<String> part(Parameter<?>... keys) {
    return Part.of("law", "", setup -> "", keys);
  }

  @Test
  void includingAnotherPartAddsItsKeysAndTies() {
    Parameter<Double> ownGain = GAIN.orElse(2.0);
    Part<String> inner = part(POLE, GAIN).needing(Need.MAP).excluding(Need.PROBE);
    Part<String> whole = part(ownGain).needing(Need.ESTIMATOR).including(inner);
    assertEquals(List.of(ownGain, POLE), whole.parameters());
    assertEquals(List.of(Need.MAP, Need.ESTIMATOR), List.copyOf(whole.needs()));
    assertEquals(Set.of(Need.PROBE), whole.exclusions());
  }

  @Test
  void aKeyOfAnotherKindCannotBeTakenOver() {
    Part<String> flagged = part(Parameter.flag("gain", ""));
    assertThrows(IllegalArgumentException.class, () -> flagged.including(part(GAIN)));
  }

  @Test
  void aKeySaysWhatItAllows() {
    assertEquals("a number above 0 and at most 5, in 1/s", POLE.atMost(5).allowed());
  }
}
