package org.stefan.input.internal.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.input.internal.text.Numeral;

class NumeralTest {
  @ParameterizedTest
  @CsvSource({"7, 7", "+7., 7", "-.5, -0.5", "1.5e3, 1500", "2.E-1, 0.2", ".1e+1, 1"})
  void plainNumbersAreRead(String text, double value) {
    assertEquals(value, Numeral.of(text).withPoint());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "+", ".", "-.", "e3", ".e3", "1e", "1e+", "1f", "0x1p3", "NaN", "--1"})
  void whatOnlyLooksLikeOneIsNot(String text) {
    assertFalse(Numeral.of(text).isNumber());
  }
}
