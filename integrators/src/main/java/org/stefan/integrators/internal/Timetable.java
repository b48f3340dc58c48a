package org.stefan.integrators.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one probing period, taken again in the periods that follow. The error swings with
 * the probe's phase too quickly to be followed from one step to the next, but it repeats; and each
 * step can be guessed from its own past. One that is too long is halved, and the rest stay.
 */
final class Timetable {
  /** A break that is nearer than so many periods leaves no time to gain anything. */
  private static final int LEAST_PERIODS = 3;

  /** The most steps times states. Each pair keeps some fifty numbers, so this is about 20 MB. */
  private static final int MOST_STATES = 50_000;

  private static final int MOST_STEPS = 256;

  /** A step of this many times its ideal length is halved before it can fail. */
  private static final double MOST_LOAD = 1.12;

  /** A new spacing loses what the steps remember, so it has to save this share of them. */
  private static final double LEAST_SAVING = 0.05;

  /**
   * How far the spacing leans to equal steps, whose errors cancel over a period. The errors of
   * unequal ones add up.
   */
  private static final double EVENNESS = 0.4;

  /** What is denser than this, beside the mean, is a corner or a past trouble, and sets no pace. */
  private static final double MOST_UNEVEN = 1.5;

  private final double period;
  private final int size;
  private final int mostSteps;

  /** The steps in order, followed by spare ones. */
  private final List<RecurringStep> steps = new ArrayList<>();

  private double[] ends = new double[0];
  private int count;

  /** The count before any step was halved. */
  private int planned;

  private int next;
  private double origin;
  private long cycle;
  private double quietFrom;

  /** The periods for which a spacing is kept at least. It grows with each that was too bold. */
  private double patience;

  /** Takes the probing period, or infinity without one, and the number of states. */
  Timetable(double period, int size) {
    this.period = period;
    this.size = size;
    mostSteps = Math.min(MOST_STEPS, MOST_STATES / size);
  }

  /** Gives up the steps, and waits a period for the cause to pass. */
  void drop(double time) {
    count = 0;
    quietFrom = time + period;
  }

  /**
   * Returns the step that is due, or null if there is no timetable. It begins one if it can.
   *
   * @param limit the next break
   * @param usual the length that steps have lately had
   */
  @Nullable RecurringStep due(double time, double limit, double usual) {
    if (count == 0
        && time >= quietFrom
        && limit - time > LEAST_PERIODS * period
        && period < usual * mostSteps / 2) {
      patience = 1;
      int even = roomFor(period / usual);
      for (int i = 0; i < even; i++) {
        ends[i] = period * (i + 1) / even;
      }
      begin(time, even);
    }
    // So short a step points to a jump, which the control of the error alone finds sooner.
    if (count > 0 && (limit < end() + 1e-3 * period || end() - time < 1e-6 * period)) {
      drop(time);
    }
    return count > 0 ? steps.get(next) : null;
  }

  /** Returns when the step that is due ends. */
  double end() {
    return origin + cycle * period + steps.get(next).end;
  }

  /** Halves the step that is due, which has failed or is about to. */
  void halve() {
    if (count == mostSteps) {
      drop(end());
      return;
    }
    RecurringStep second = steps.get(next);
    RecurringStep first = spare();
    first.place(second.start, (second.start + second.end) / 2, second.load / 2);
    second.place(first.end, second.end, first.load);
    steps.add(next, first);
    count++;
  }

  /** Moves past the step that was due, given its length over the one that would have suited it. */
  void pass(double load) {
    double time = end();
    steps.get(next).load = load;
    if (load > MOST_LOAD) {
      halve();
      next++;
    }
    if (count > 0 && ++next == count) {
      next = 0;
      cycle++;
      if (cycle >= patience) {
        review(time);
      }
    }
  }

  /** Spaces the steps anew so that they bear equal loads, if fewer would then do. */
  private void review(double time) {
    double densest = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      RecurringStep step = steps.get(i);
      densest = Math.max(densest, step.load / (step.end - step.start));
      total += step.load;
    }
    densest = Math.min(densest, MOST_UNEVEN * total / period);
    total = (1 - EVENNESS) * total + EVENNESS * densest * period;
    if (!(Math.ceil(total - 1e-6) < (1 - LEAST_SAVING) * count)) {
      return;
    }
    int needed = roomFor(total);
    int found = 0;
    double before = 0;
    for (int i = 0; i < count; i++) {
      RecurringStep step = steps.get(i);
      double length = step.end - step.start;
      double load = ((1 - EVENNESS) * step.load + EVENNESS * densest * length) * needed / total;
      for (; found < needed && found + 1 < before + load; found++) {
        ends[found] = step.start + length * (found + 1 - before) / load;
      }
      before += load;
    }
    patience *= count > planned ? 2 : 1;
    begin(time, needed);
  }

  /** Rounds a number of steps up, and makes room for their ends. */
  private int roomFor(double load) {
    int needed = Math.max(1, (int) Math.ceil(load - 1e-6));
    ends = ends.length < needed ? new double[2 * needed] : ends;
    return needed;
  }

  private void begin(double time, int needed) {
    origin = time;
    planned = needed;
    cycle = 0;
    next = 0;
    for (count = 0; count < needed; count++) {
      steps.add(count, spare());
      steps
          .get(count)
          .place(count == 0 ? 0 : ends[count - 1], count == needed - 1 ? period : ends[count], 1);
    }
  }

  private RecurringStep spare() {
    return count < steps.size() ? steps.remove(count) : new RecurringStep(count + 1, size);
  }
}
