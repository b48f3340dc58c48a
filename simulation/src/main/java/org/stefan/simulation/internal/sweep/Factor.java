package org.stefan.simulation.internal.sweep;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stefan.input.internal.scenario.Setting;

/**
 * One digit of a run's number: a key of the grid, or all sampled keys together.
 *
 * @param settings gives, for a digit below the size, a value for each variation
 */
record Factor(List<Variation> variations, int size, IntFunction<List<Setting>> settings) {
  static Factor grid(Variation variation) {
    return new Factor(
        List.of(variation), variation.choices().count(), level -> List.of(variation.level(level)));
  }

  static Factor sampled(List<Variation> variations, int samples, Sampler sampler) {
    return new Factor(
        variations,
        samples,
        sample -> {
          double[] point = sampler.point(sample);
          return IntStream.range(0, point.length)
              .mapToObj(axis -> variations.get(axis).drawn(point[axis]))
              .toList();
        });
  }
}
