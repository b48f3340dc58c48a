package org.stefan.input.internal.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Curve;
import org.stefan.api.Parameter;

/** The values follow from the definitions of the units, and those with Btu from NIST SP 811. */
class QuantitiesTest {
  private static double read(String text, String unit) {
    return (Double) Values.parse(Parameter.number("key", unit, ""), new Setting(text, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "334 kJ/kg, J/kg, 334000",
    "80 cal/g, J/kg, 334720",
    "1 Btu/lb, J/kg, 2326",
    "0.1 kWh/kg, J/kg, 360000",
    "4.2 kJ/(kg K), J/(kg K), 4200",
    "4.2 J/g/°C, J/(kg K), 4200",
    "4.2 kJ kg⁻¹ K⁻¹, J/(kg K), 4200",
    "4.2 kJ/kgK, J/(kg K), 4200",
    "1 Btu/(lb °F), J/(kg K), 4186.8",
    "0.917 g/cm³, kg/m³, 917",
    "0.917 kg/L, kg/m³, 917",
    "917 kg m-3, kg/m³, 917",
    "2.2 W/mK, W/(m K), 2.2",
    "2.2 W/m-K, W/(m K), 2.2",
    "22 mW/(cm·K), W/(m K), 2.2",
    "1 Btu/(h ft °F), W/(m K), 1.730735",
    "1 Btu/h/ft2, W/m², 3.154591",
    "2 KW_per_m2, W/m², 2000",
    "2 kW/m2K, W/(m² K), 2000",
    "2 W/(cm³ K), W/(m³ K), 2e6",
    "2 kJ/(m^2 K), J/(m² K), 2000",
    "1 Hz, rad/s, 6.283185",
    "30 rpm, rad/s, 3.141593",
    "6 rad/min, rad/s, 0.1",
    "6 1/min, 1/s, 0.1",
    "6/min, 1/s, 0.1",
    "36 h⁻¹, 1/s, 0.01",
    "3 rad/s, 1/s, 3",
    "36 mm/h, m/s, 1e-5",
    "2 ms-1, m/s, 2",
    "2 mm²/s, m²/s per unit of y, 2e-6",
    "2 /cm², units of y per m², 2e4",
    "9 °F, K, 5",
    "5 °C, K, 5",
    "50 mK, K, 0.05",
    "41 °F, °C, 5",
    "278.15 K, °C, 5",
    "2 cm, mm, 20",
    "2 V, V, 2"
  })
  void aUnitIsConverted(String text, String unit, double value) {
    assertEquals(value, read(text, unit), 2e-7 * value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "3 kg ! m ! kg is a unit of mass, not of length",
        "3 kJ/kg ! J/(kg K) ! kJ/kg is a unit of heat per mass, not of heat capacity per mass",
        "3 ms ! m/s ! ms is a unit of time, not of speed",
        "3 Hz ! 1/s ! differ by 2π",
        "3 mw/cm2 ! W/m² ! mw/cm2 is not a known unit",
        "3 m ! '' ! takes no unit"
      })
  void aWrongUnitIsNamed(String text, String unit, String cause) {
    String message =
        String.valueOf(
            assertThrows(IllegalArgumentException.class, () -> read(text, unit)).getMessage());
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFunctionOfTimeNamesAWrongUnitAndKeepsItsFormulas() {
    Parameter<Curve> flux = Parameter.curve("flux", "W/m²", "", "t");
    assertEquals(10, ((Curve) Values.parse(flux, new Setting("5 t", ""))).value(2));
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Values.parse(flux, new Setting("5 kW", "")));
    assertTrue(String.valueOf(refusal.getMessage()).startsWith("kW is a unit of power"));
  }
}
