package org.stefan.results.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FormatsTest {
  @Test
  void csvKeepsNumbersExactAndTextInert() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvTable table = new CsvTable(out, List.of("t", "=s", "°C"))) {
      table.row(0.1 + 0.2, Double.NaN, -1e-9);
      table.row(Arrays.asList(3, null, OptionalDouble.empty()));
      table.row(List.of("=1+1", " @a", "-2*t"));
      table.row(List.of("-0.5", "a,\"b\"", -2.5));
    }
    assertEquals(
        """
        t,'=s,°C
        0.30000000000000004,,-1.0E-9
        3,,
        '=1+1,' @a,'-2*t
        -0.5,"a,""b""\",-2.5
        """,
        out.toString(UTF_8));
  }

  @Test
  void jsonKeepsOrderAndHasNoNonFiniteNumbers() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("z", "a\"\\\n\t");
    map.put("a", Arrays.asList(1, Double.NaN, true, null));
    map.put("m", new double[] {0.5, Double.NEGATIVE_INFINITY});
    map.put("e", Map.of());
    assertEquals(
        "{\"z\":\"a\\\"\\\\\\n\\u0009\",\"a\":[1,null,true,null],\"m\":[0.5,null],\"e\":{}}",
        Json.compact(map));
    assertEquals("{\n  \"a\": [\n    2.0\n  ]\n}\n", Json.pretty(Map.of("a", List.of(2.0))));
  }

  @Test
  void shortDecimalsStayShort() {
    for (String text : "0.0 -0.0 1.0 0.001 9.9E-4 0.07 100.0 -692.68 9999999.0 1.0E7".split(" ")) {
      assertEquals(text, Decimals.of(Double.parseDouble(text)));
    }
  }

  @Test
  void everyDoubleReadsBack() {
    Random random = new Random(1);
    for (int exponent = -160; exponent <= 60; exponent++) {
      assertNeighbourhoodReadsBack(Math.scalb(1.0, exponent));
      assertNeighbourhoodReadsBack(Double.parseDouble("1e" + exponent));
      for (int i = 0; i < 300; i++) {
        assertNeighbourhoodReadsBack(Math.scalb(random.nextGaussian(), exponent));
      }
    }
  }

  private static void assertNeighbourhoodReadsBack(double centre) {
    for (double value : new double[] {Math.nextDown(centre), centre, Math.nextUp(centre)}) {
      assertEquals(value, Double.parseDouble(Decimals.of(value)));
    }
  }
}
