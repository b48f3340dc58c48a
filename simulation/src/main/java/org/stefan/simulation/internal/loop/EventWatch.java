package org.stefan.simulation.internal.loop;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Event;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.internal.history.Polynomial;

/** One event: its function at the nodes of the latest step, and where that rises through zero. */
final class EventWatch {
  private static final int MOST_ROUNDS = 200;

  final Event event;
  final Service<?> owner;

  /** Whether the function has been zero or less since the event last fired. */
  boolean armed = true;

  double firedAt = Double.NaN;
  private final Loop loop;
  private final View view;
  private final @Nullable Slice slice;
  private final double[] trial;
  private double[] values = new double[0];
  private @Nullable Polynomial shape;

  /** Takes null for the slice of a map or a solver, which is handed the whole state. */
  EventWatch(Loop loop, Event event, Service<?> owner, @Nullable Slice slice) {
    this.loop = loop;
    this.event = event;
    this.owner = owner;
    this.slice = slice;
    view = slice == null ? loop.bus.truth : slice.viewOr(loop.bus.seen);
    trial = new double[loop.size];
  }

  /** Returns the function at the loop's last evaluation. */
  double value() {
    double value = event.condition().value(view, slice == null ? loop.bus.state : slice.state);
    if (Double.isNaN(value)) {
      loop.blame();
      throw new StepFailure(
          "the event '" + event.name() + "' of the " + loop.parts.label(owner) + " has no value");
    }
    return value;
  }

  /** Makes the event's change, at the loop's last evaluation. */
  void change(double[] all) {
    Event.Change change = event.change();
    if (change != null) {
      change.apply(view, slice == null ? all : slice.state);
      if (slice != null) {
        slice.store(all);
      }
    }
  }

  void read(int node, int nodes) {
    if (values.length != nodes) {
      values = new double[nodes];
    }
    values[node] = value();
  }

  /** Moves past a step, of which the next one starts with the last value. */
  void pass() {
    for (int node = 1; node < values.length && !armed; node++) {
      armed = values[node] <= 0;
    }
    values[0] = values[values.length - 1];
  }

  /** Returns the first time in a step at which the event fires, or infinity. */
  double locate(Step step) {
    boolean ready = armed;
    double high = values[0];
    double low = high;
    for (int node = 1; node < values.length; node++) {
      double value = values[node];
      if (value > 0 && ready) {
        return zero(
            step, step.time(node - 1), Math.min(0, values[node - 1]), step.time(node), value);
      }
      ready |= value <= 0;
      high = value > high ? value : high;
      low = value < low ? value : low;
    }
    return armed && high + 0.5 * (high - low) > 0 ? graze(step) : Double.POSITIVE_INFINITY;
  }

  /** Finds a zero even if the function turns back between two nodes. */
  private double graze(Step step) {
    if (shape == null) {
      shape = new Polynomial(step.basis());
    }
    shape.fit(values);
    double top = shape.peak(1, 0, 1);
    double time = step.start() + top * (step.end() - step.start());
    double value = shape.value(top) > 0 && time > step.start() ? at(step, time) : 0;
    return value > 0
        ? zero(step, step.start(), Math.min(0, values[0]), time, value)
        : Double.POSITIVE_INFINITY;
  }

  /** The Illinois method on the dense output. Returns the side on which the event has happened. */
  private double zero(Step step, double from, double fromValue, double to, double toValue) {
    double before = from;
    double after = to;
    double low = fromValue;
    double high = toValue;
    double enough = Math.max(2 * Math.ulp(to), 1e-14 * (to - from));
    int kept = 0;
    for (int round = 0; round < MOST_ROUNDS && after - before > enough; round++) {
      double share = low / (low - high);
      double guess = before + (after - before) * (round % 4 == 3 || !(share >= 0) ? 0.5 : share);
      double time = Math.max(before + enough / 2, Math.min(after - enough / 2, guess));
      double value = at(step, time);
      if (value > 0) {
        after = time;
        high = value;
        low *= kept < 0 ? 0.5 : 1;
        kept = -1;
      } else {
        before = time;
        low = value;
        high *= kept > 0 ? 0.5 : 1;
        kept = 1;
      }
    }
    return after;
  }

  private double at(Step step, double time) {
    step.interpolate(time, trial);
    loop.feedback.observe(loop.line.at(time), trial);
    return value();
  }
}
