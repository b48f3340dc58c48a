package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import org.stefan.api.Estimator;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Step;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.Segment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The commands under way. It holds the integrator's own polynomials, so it is exact for any delay
 * to the integrator's order. It keeps the probe's inputs and not its flux, and asks the probe
 * again.
 */
final class DelayLine {
  static final int COMMAND = 0;
  static final int SENT = 1;
  static final int POSITION = 2;
  static final int PROBE_STATES = 3;

  private static final int KEPT_MOMENTS = 8;

  /** D, in s. */
  final double delay;

  /** The window of the heat in flight, in s. */
  final double horizon;

  /** How far the estimator looks back at its own states, in s. */
  final double window;

  /** The first of the signals that hold those states. */
  final int estimatorStates;

  final Actuator actuator;

  private final int remembered;
  private final History.Cursor memory;
  private final ProbingSignal probe;
  private final double frequency;
  private final double delaySine;
  private final double delayCosine;
  private final History history;
  private final History.Cursor arrival;
  private final History.Cursor departure;
  private final double[] probeState;
  private final DelayedInputs past = new DelayedInputs();
  private final DelayedInputs[] moments = new DelayedInputs[KEPT_MOMENTS];
  private int latest;
  private int oldest;
  private double earliestInside;
  private double latestInside;

  DelayLine(RunParts parts) {
    double duration = parts.experiment().duration();
    delay = resolvable(parts.experiment().delay(), duration);
    horizon = resolvable(parts.controller().horizon(parts.conditions().assumedDelay()), duration);
    Estimator estimator = parts.estimator();
    window = estimator == null ? 0 : resolvable(estimator.window(), duration);
    remembered = estimator != null && window > 0 ? estimator.stateSize() : 0;
    actuator = new Actuator(parts.conditions(), parts.experiment().medium());
    probe = parts.probe();
    frequency = probe.frequency();
    delaySine = Math.sin(frequency * delay);
    delayCosine = Math.cos(frequency * delay);
    probeState = new double[probe.stateSize()];
    estimatorStates = PROBE_STATES + probeState.length;
    history = new History(signals(), Math.max(window, Math.max(delay, horizon)));
    memory = history.cursor();
    arrival = history.cursor();
    departure = history.cursor();
    Arrays.setAll(moments, i -> new DelayedInputs());
  }

  /** A delay below the round-off of the clock is none. */
  private static double resolvable(double delay, double duration) {
    return delay > Breaks.fuzz(duration) ? delay : 0;
  }

  int signals() {
    return estimatorStates + remembered;
  }

  double lookBack() {
    return Math.min(delay > 0 ? delay : Double.POSITIVE_INFINITY, feedbackLookBack());
  }

  /** Returns the longest step in which the feedback reads nothing of that same step. */
  double feedbackLookBack() {
    return Math.min(
        horizon > 0 ? horizon : Double.POSITIVE_INFINITY,
        window > 0 ? window : Double.POSITIVE_INFINITY);
  }

  /**
   * Says between which two breaks the coming reads lie, so that each gets the right side of a jump.
   */
  void enter(double from, double to) {
    double margin = Math.min(2 * Breaks.fuzz(to), (to - from) / 2);
    earliestInside = from + Math.min(2 * Breaks.fuzz(from), margin);
    latestInside = to - margin;
    forget();
  }

  /** Adds a step or a trial of one, given each signal at its nodes. */
  void put(Step step, double[][] values) {
    if (delay > 0 || horizon > 0 || window > 0) {
      history.put(step, values);
      if (step.end() - step.start() > lookBack()) {
        forget();
      }
    }
  }

  void commit() {
    history.commit();
  }

  private void forget() {
    for (DelayedInputs moment : moments) {
      moment.recalled = false;
    }
  }

  /** Returns the moment at a time. It stays valid for the next few calls. */
  DelayedInputs at(double time) {
    DelayedInputs moment = moment(time);
    if (!moment.recalled) {
      recall(moment);
    }
    return moment;
  }

  private DelayedInputs moment(double time) {
    for (int i = 1; i <= KEPT_MOMENTS; i++) {
      int slot = (latest + i) & (KEPT_MOMENTS - 1);
      if (moments[slot].time == time) {
        latest = slot;
        return moments[slot];
      }
    }
    latest = oldest;
    oldest = (oldest + 1) & (KEPT_MOMENTS - 1);
    moments[latest].set(time, frequency);
    return moments[latest];
  }

  /** Reads the past for a moment. */
  void recall(DelayedInputs moment) {
    double time = moment.time;
    double inside =
        time < earliestInside ? earliestInside : time > latestInside ? latestInside : time;
    moment.recalled = true;
    moment.arriving = 0;
    moment.sentBefore = 0;
    if (window > 0) {
      recallEstimator(moment, inside);
    }
    if (history.isEmpty()) {
      return;
    }
    if (delay > 0 && inside >= delay) {
      past.time = time - delay;
      past.sine = moment.sine * delayCosine - moment.cosine * delaySine;
      past.cosine = moment.cosine * delayCosine + moment.sine * delaySine;
      Segment segment = arrival.find(inside - delay);
      double fraction = segment.fraction(past.time);
      for (int i = 0; i < probeState.length; i++) {
        probeState[i] = segment.signal(PROBE_STATES + i).value(fraction);
      }
      moment.arriving =
          actuator.deliver(
              segment.signal(COMMAND).value(fraction)
                  + probe.flux(past, segment.signal(POSITION).value(fraction), probeState));
    }
    if (horizon > 0 && inside >= horizon) {
      Segment segment = departure.find(inside - horizon);
      moment.sentBefore = segment.signal(SENT).value(segment.fraction(time - horizon));
    }
  }

  private void recallEstimator(DelayedInputs moment, double inside) {
    double[] earlier = moment.earlier(remembered);
    if (history.isEmpty() || inside < window) {
      Arrays.fill(earlier, 0);
      return;
    }
    Segment segment = memory.find(inside - window);
    double fraction = segment.fraction(moment.time - window);
    for (int i = 0; i < remembered; i++) {
      earlier[i] = segment.signal(estimatorStates + i).value(fraction);
    }
  }
}
