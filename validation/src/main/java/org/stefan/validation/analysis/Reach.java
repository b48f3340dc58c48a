package org.stefan.validation.analysis;

import java.util.List;

/**
 * How far from a stable orbit a start may be, as found by runs of the true loop.
 *
 * @param ownStarts the values of {@code plant.initial_interface} from which the loop joins the
 *     orbit, with the scenario's own temperatures
 * @param coldStarts the same, with the layer at the melting point
 * @param displacement how far the front may be moved back and forward, while all else is on the
 *     orbit; its low end is negative
 * @param patience how long each start was given, in s
 */
public record Reach(
    List<Interval> ownStarts, List<Interval> coldStarts, Interval displacement, double patience) {
  /**
   * Lengths of which every one that was tried led to the orbit.
   *
   * @param low in m
   * @param high in m
   */
  public record Interval(double low, double high) {}

  /** Keeps copies of the lists. */
  public Reach {
    ownStarts = List.copyOf(ownStarts);
    coldStarts = List.copyOf(coldStarts);
  }
}
