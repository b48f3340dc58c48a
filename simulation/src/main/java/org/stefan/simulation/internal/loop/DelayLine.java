package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import org.stefan.api.Estimator;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.PastGrid;
import org.stefan.simulation.internal.history.Segment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * The commands under way. It holds the integrator's own polynomials, so it is exact for any delay
 * to the integrator's order. It keeps the probe's inputs and the limits, not the flux, and works
 * that out again.
 */
final class DelayLine {
  /** U and what is sent beside it, less S. */
  static final int COMMAND = 0;

  static final int SENT = 1;
  static final int POSITION = 2;
  static final int PROBE_STATES = 3;

  private static final int KEPT_INPUTS = 8;

  /** D, in s. */
  final double delay;

  /** The window of the heat in flight, in s. */
  final double horizon;

  /** How far the estimator looks back at its own states, in s. */
  final double window;

  /** The assumed delay if a stage asks what it expects to arrive, or else 0. */
  final double replay;

  /** The signal of the floor, followed by those of the ceiling and of ∫v, if the bus is bounded. */
  final int bounds;

  /** The first of the signals that hold the estimator's states. */
  final int estimatorStates;

  private final Actuator actuator;
  private final boolean bounded;
  private final int remembered;
  private final ProbingSignal probe;
  private final double frequency;
  private final double feedbackLookBack;
  private final double lookBack;
  final History history;
  private final Tap arrival;
  private final Tap expectation;
  private final History.Cursor departure;
  private final History.Cursor memory;
  private final double[] probeState;
  private final DelayedInputs past = new DelayedInputs();
  private final DelayedInputs exact = new DelayedInputs();
  private final DelayedInputs[] kept = new DelayedInputs[KEPT_INPUTS];
  private int latest;
  private int oldest;
  private double latestTime;
  private boolean commandedBack;
  private double earliestInside;
  private double latestInside;

  /** The times to which those of the parts are held, so that each reads its side of a jump. */
  private double earliestShown;

  private double latestShown = Double.POSITIVE_INFINITY;

  DelayLine(Bus bus) {
    RunParts parts = bus.parts;
    double duration = parts.experiment().duration();
    double assumed = parts.conditions().assumedDelay();
    delay = resolvable(parts.experiment().delay(), duration);
    horizon = resolvable(parts.controller().horizon(assumed), duration);
    window = resolvable(parts.part(Service.ESTIMATOR).map(Estimator::window).orElse(0.0), duration);
    replay = bus.replays ? resolvable(assumed, duration) : 0;
    feedbackLookBack = Math.min(orNever(horizon), Math.min(orNever(window), orNever(replay)));
    lookBack = Math.min(orNever(delay), feedbackLookBack);
    remembered = window > 0 ? bus.layout.of(Service.ESTIMATOR).state.length : 0;
    actuator = bus.actuator;
    bounded = bus.bounded;
    probe = parts.probe();
    frequency = probe.frequency();
    probeState = new double[probe.stateSize()];
    bounds = PROBE_STATES + probeState.length;
    estimatorStates = bounds + (bounded ? 3 : 0);
    history = new History(signals(), Math.max(Math.max(window, replay), Math.max(delay, horizon)));
    arrival = new Tap(delay);
    expectation = new Tap(replay);
    departure = history.cursor();
    memory = history.cursor();
    Arrays.setAll(kept, i -> new DelayedInputs());
  }

  /** A delay below the round-off of the clock is none. */
  static double resolvable(double delay, double duration) {
    return delay > Breaks.fuzz(duration) ? delay : 0;
  }

  private static double orNever(double lag) {
    return lag > 0 ? lag : Double.POSITIVE_INFINITY;
  }

  int signals() {
    return estimatorStates + remembered;
  }

  double lookBack() {
    return lookBack;
  }

  /** Returns the longest step in which the feedback reads nothing of that same step. */
  double feedbackLookBack() {
    return feedbackLookBack;
  }

  /**
   * Says between which two breaks the coming reads lie, so that each gets the right side of a jump.
   * If curves jump there too, parts are shown a time that is inside by a few units of round-off.
   */
  void enter(double from, double to, boolean curvesJump) {
    double margin = Math.min(2 * Breaks.fuzz(to), (to - from) / 2);
    earliestInside = from + Math.min(2 * Breaks.fuzz(from), margin);
    latestInside = to - margin;
    if (curvesJump) {
      earliestShown = from == 0 ? 0 : earliestInside;
      latestShown = latestInside;
    }
    forget();
  }

  /** Returns whether {@link #at} moves the ends of a stretch inward. */
  boolean readsInside() {
    return latestShown < Double.POSITIVE_INFINITY;
  }

  /** Adds a step or a trial of one, given each signal at its nodes. */
  void put(Step step, double[][] values) {
    if (lookBack < Double.POSITIVE_INFINITY) {
      history.put(step, values);
      for (int node = 0; !commandedBack && node < values[COMMAND].length; node++) {
        commandedBack = values[COMMAND][node] < 0;
      }
      if (step.end() - step.start() > lookBack) {
        forget();
      }
    }
  }

  /** A polynomial dips below zero before a steep rise, which would end a layer about to be born. */
  private double withoutRinging(double command) {
    return commandedBack || !(command < 0) ? command : 0;
  }

  /** Takes a past from outside, whose negative commands are meant and are no ringing. */
  void replacePast(double[][] signals, double time) {
    PastGrid.write(signals, time, history);
    commandedBack = true;
  }

  void commit() {
    history.commit();
  }

  private void forget() {
    for (DelayedInputs inputs : kept) {
      inputs.recalled = false;
    }
  }

  /** Returns the time that parts are shown for one within the stretch. */
  double shown(double time) {
    return time < earliestShown ? earliestShown : time > latestShown ? latestShown : time;
  }

  /** Returns the inputs at a time. They stay valid for the next few calls. */
  DelayedInputs at(double time) {
    DelayedInputs inputs = slot(shown(time));
    if (!inputs.recalled) {
      recall(inputs);
    }
    return inputs;
  }

  /** Returns the inputs for a sample or an output row, whose time is not moved. */
  DelayedInputs exactlyAt(double time) {
    exact.set(time, frequency);
    recall(exact);
    return exact;
  }

  private DelayedInputs slot(double time) {
    // Times come in the order of a step's nodes, again and again, or else are later than any yet.
    if (time <= latestTime) {
      int slot = kept[latest].time < time ? latest : oldest - 1;
      for (int i = 0; i < KEPT_INPUTS; i++) {
        slot = (slot + 1) & (KEPT_INPUTS - 1);
        if (kept[slot].time == time) {
          latest = slot;
          return kept[slot];
        }
      }
    } else {
      latestTime = time;
    }
    latest = oldest;
    oldest = (oldest + 1) & (KEPT_INPUTS - 1);
    kept[latest].set(time, frequency);
    return kept[latest];
  }

  private void recall(DelayedInputs inputs) {
    double time = inputs.time;
    double inside =
        time < earliestInside ? earliestInside : time > latestInside ? latestInside : time;
    inputs.recalled = true;
    if (window > 0) {
      recallEstimator(inputs, inside);
    }
    double sent = delay > 0 ? arrival.read(inputs, inside) : 0;
    inputs.arriving = actuator.gain * sent;
    if (replay > 0) {
      inputs.expected = replay == delay ? sent : expectation.read(inputs, inside);
      inputs.allSentBefore = bounded ? expectation.integral(inputs, inside) : 0;
    }
    inputs.sentBefore = 0;
    if (horizon > 0 && inside >= horizon && !history.isEmpty()) {
      Segment segment = departure.find(inside - horizon);
      inputs.sentBefore = segment.value(SENT, segment.fraction(time - horizon));
    }
  }

  private void recallEstimator(DelayedInputs inputs, double inside) {
    double[] earlier = inputs.earlier(remembered);
    if (history.isEmpty() || inside < window) {
      Arrays.fill(earlier, 0);
      return;
    }
    Segment segment = memory.find(inside - window);
    double fraction = segment.fraction(inputs.time - window);
    for (int i = 0; i < remembered; i++) {
      earlier[i] = segment.value(estimatorStates + i, fraction);
    }
  }

  /** Reads what was sent a fixed time ago. */
  private final class Tap {
    private final double lag;
    private final double sine;
    private final double cosine;
    private final History.Cursor cursor = history.cursor();

    Tap(double lag) {
      this.lag = lag;
      sine = Math.sin(frequency * lag);
      cosine = Math.cos(frequency * lag);
    }

    /** Returns ∫v up to that time. */
    double integral(DelayedInputs now, double inside) {
      if (inside < lag || history.isEmpty()) {
        return 0;
      }
      Segment segment = cursor.find(inside - lag);
      return segment.value(bounds + 2, segment.fraction(now.time - lag));
    }

    double read(DelayedInputs now, double inside) {
      if (inside < lag || history.isEmpty()) {
        return 0;
      }
      past.time = now.time - lag;
      past.sine = now.sine * cosine - now.cosine * sine;
      past.cosine = now.cosine * cosine + now.sine * sine;
      Segment segment = cursor.find(inside - lag);
      double fraction = segment.fraction(past.time);
      for (int i = 0; i < probeState.length; i++) {
        probeState[i] = segment.value(PROBE_STATES + i, fraction);
      }
      double total =
          withoutRinging(segment.value(COMMAND, fraction))
              + probe.flux(past, segment.value(POSITION, fraction), probeState);
      if (bounded) {
        total =
            Actuator.between(
                segment.value(bounds, fraction), total, segment.value(bounds + 1, fraction));
      }
      return actuator.limit(total);
    }
  }
}
