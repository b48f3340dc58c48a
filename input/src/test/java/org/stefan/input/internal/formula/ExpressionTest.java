package org.stefan.input.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static Expression of(String text) {
    return new Expression(text, List.of("t"));
  }

  private static double[] breaks(String text, double end) {
    Expression formula = of(text);
    return DoubleStream.iterate(formula.nextBreak(0), t -> t < end, formula::nextBreak).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-t^2 + 2^-1*3 | -2.5",
        "3 t² [t + 1] | 36",
        "2e + 2exp(0) - 2*e | 2",
        "1 + t >= 3 | 1",
        "t > 1 and t < 2 or t = 7 | 0",
        "if(t != 2, sqrt(-1), 5) | 5",
        "step(t - 2) + step(1 - t) | 1",
        "-7 % t | -1",
        "erf(t) + erf(-0.25) | 0.7189958748507158",
        "sqrt(-t) < 1 | NaN"
      })
  void valuesAtTwo(String text, double value) {
    assertEquals(value, of(text).value(2), 2e-15);
    assertTrue(of(text).doubt().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sqrt t+1 | sqrt(t + 1)",
        "(t-0.8)2 | (t - 0.8)*2",
        "1/2t | (1/2)*t",
        "e^-2t | (e^(-2))*t",
        "max(0, min(1), t) | max(min(0, 1), t)"
      })
  void doubtfulFormulasShowTheirReading(String text, String reading) {
    String doubt = of(text).doubt().orElseThrow();
    assertTrue(doubt.startsWith("is read as " + reading + ": "), doubt);
    assertEquals(of(reading).value(2), of(text).value(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 < t < 2 | do not chain",
        "if(t, 1) | if(condition",
        "0,5*t | decimal mark",
        "2e-t | not a number",
        "t*/2 | missing",
        "test | test is unknown",
        "t & 1 | & is unknown"
      })
  void mistakesAreNamed(String text, String cause) {
    String message = assertThrows(IllegalArgumentException.class, () -> of(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "signum(t-1010)-signum(t-1010.000001) | 1e9 | 1010 1010.000001",
        "signum(3600-t%86400) | 1e5 | 3600 86400 90000",
        "max(0, sin(pi*t/10)) | 35 | 10 20 30",
        "abs(t*t - 4) + min(t, 7) | 1e9 | 2 7",
        "floor(t/2) + ceil(sqrt(t)) | 5 | 1 2 4",
        "if(t <= 2.5, floor(t), 0) | 1e9 | 1 2 2.5",
        "step(t - 1e6)*floor(t) | 1000001.5 | 1e6 1000001",
        "abs(t - 5) + (t > 1e7)*(t < 1e7 + 0.001) | 1e9 | 5 1e7 10000000.001"
      })
  void jumpsAndCornersAreLocated(String text, double end, String times) {
    double[] expected = Arrays.stream(times.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] found = Arrays.stream(breaks(text, end)).map(t -> Math.rint(t * 1e8) / 1e8).toArray();
    assertArrayEquals(expected, Arrays.stream(found).distinct().toArray(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max(0, 2000*t - t*t - 999999) | 999",
        "abs(min(t, 5) - t) | 5",
        "abs(t - t) + (t > 777.7)*(t < 777.7001) | 777.7",
        "sin(pi*t/2) + sin(pi*t/2*(1 + 1/20001) - pi/2) > 2 - 1e-9 | 20001"
      })
  void looseBoundsCostOnlyBreaksTooMany(String text, double time) {
    double[] found = breaks(text, time + 0.5);
    assertTrue(found.length < 500, found.length + " breaks");
    assertTrue(
        Arrays.stream(found).anyMatch(t -> Math.abs(t - time) < 1e-4), Arrays.toString(found));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"5 + sin(t)*cos(3*t)", "t^3 - 2*t", "sqrt(t)", "1/(1 + t)", "max(0, sin(t) - 2)"})
  void tameFormulasHaveNoBreak(String text) {
    assertEquals(Double.POSITIVE_INFINITY, of(text).nextBreak(0));
  }

  /** The midpoint rule, with few points between breaks, must find the spike's exact area. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exp(-((t-777)/0.001)^2) | 0.00177245385",
        "2^(-(t-777)^2*1e6) | 0.00212893404",
        "tanh(1e4*(t-777)) - tanh(1e4*(t-777.001)) | 0.002",
        "1/(1 + ((t-777)*1000)^2) | 0.00314159265",
        "1/cosh(1000*(t-777)) | 0.00314159265",
        "atan(1e4*(t-777)) - atan(1e4*(t-777.001)) | 0.00314159265",
        "t*exp(-t/0.01) | 0.0001",
        "sin(pi*t/1e4)^1000000 | 7.97884361"
      })
  void narrowSpikesAreBracketed(String text, double area) {
    Expression formula = of(text);
    double sum = 0;
    for (double from = 0; from < 1e4; ) {
      double width = (Math.min(1e4, formula.nextBreak(from)) - from) / 40;
      for (int i = 0; i < 40; i++) {
        sum += width * formula.value(from + (i + 0.5) * width);
      }
      from = Math.min(1e4, formula.nextBreak(from));
    }
    assertEquals(area, sum, 0.01 * area);
  }

  @Test
  void aMapsBreaksAreKeptApartByVariable() {
    Expression map = new Expression("if(t < 30, -abs(s - 0.5), s*step(s - t))", List.of("s", "t"));
    assertEquals(30, map.nextBreak("t", 0));
    assertEquals(0.5, map.nextBreak("s", 0));
  }

  @Test
  void boundsHoldEveryValueOfRandomFormulas() {
    Random random = new Random(11);
    Bounds bounds = new Bounds();
    for (int trial = 0; trial < 20_000; trial++) {
      Term term = randomTerm(random, 3);
      double from = Math.rint(40 * random.nextGaussian()) / 10;
      double to = from + Math.pow(10, 1 - 3 * random.nextDouble());
      bounds.of(term, from, to);
      for (int i = 0; i < 16; i++) {
        double value = term.value(from + (to - from) * i / 16, 0);
        double slack = 1e-14 * Math.abs(value);
        assertTrue(
            !Double.isFinite(value)
                || (bounds.low <= value + slack && value - slack <= bounds.high),
            () -> term + " from " + from + " to " + to + " is " + value);
      }
    }
  }

  private static Term randomTerm(Random random, int depth) {
    Operation operation = Operation.values()[random.nextInt(Operation.values().length)];
    if (depth == 0 || operation.operands == 0) {
      double number = random.nextInt(-4, 7) / 2.0;
      return random.nextBoolean() ? Term.variable(0, "t") : Term.number(number, "" + number);
    }
    Term[] operands = new Term[operation.operands];
    Arrays.setAll(operands, i -> randomTerm(random, depth - 1));
    return Term.of(operation, operands);
  }
}
