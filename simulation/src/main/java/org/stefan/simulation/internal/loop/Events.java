package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Event;
import org.stefan.api.EventSource;
import org.stefan.api.Service;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.Occurrence;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.model.Services;

/** The events of every part: it cuts a step at the first of them, and fires them. */
public final class Events {
  /** More rounds of reactions than this at one time will never end. */
  private static final int MOST_ROUNDS = 100;

  /** Keeps the memory of a long run bounded. */
  private static final int MOST_LISTED = 10_000;

  /** How many have fired so far. */
  long fired;

  private final Loop loop;
  private final EventWatch[] watches;
  private final List<Occurrence> listed = new ArrayList<>();
  private @Nullable Step shortened;
  private @Nullable EventWatch located;
  private @Nullable Event ending;

  Events(Loop loop, List<Event> ofPlant) {
    this.loop = loop;
    List<EventWatch> all = new ArrayList<>();
    for (RunParts.Made made : loop.parts.all()) {
      Service<?> service = made.service();
      if (made.part() instanceof EventSource source) {
        Slice slice = Services.inLoop(service) ? loop.bus.layout.of(service) : null;
        for (Event event : service.equals(Service.SOLVER) ? ofPlant : source.events()) {
          all.add(new EventWatch(loop, event, service, slice));
        }
      }
    }
    for (Bus.StageEvent own : loop.bus.events) {
      all.add(new EventWatch(loop, own.event(), own.owner(), null));
    }
    watches = all.toArray(new EventWatch[0]);
  }

  /** Reads each function at a node, where the loop has just been evaluated. */
  void read(int node, int nodes) {
    for (EventWatch watch : watches) {
      watch.read(node, nodes);
    }
  }

  /** Returns the step up to the first event in it. It is the same polynomial. */
  Step cut(Step step) {
    double first = Double.POSITIVE_INFINITY;
    for (EventWatch watch : watches) {
      double time = watch.locate(step);
      if (time < first) {
        first = time;
        located = watch;
      }
    }
    if (first >= step.end() - Breaks.fuzz(step.end())) {
      return step;
    }
    if (shortened == null) {
      shortened = new Step(step.basis(), loop.size);
    }
    shortened.span(step.start(), first);
    for (int node = 0; node < step.basis().size(); node++) {
      step.interpolate(shortened.time(node), shortened.state(node));
    }
    return shortened;
  }

  void pass() {
    for (EventWatch watch : watches) {
      watch.pass();
    }
  }

  /** Returns whether the last step ended at an event, so that a new stretch must be entered. */
  public boolean pending() {
    return located != null;
  }

  /** Fires the event at which the last step ended, and returns whether there was one. */
  boolean fireLocated(double time, double[] state) {
    EventWatch watch = located;
    if (watch == null) {
      return false;
    }
    located = null;
    loop.feedback.observe(loop.line.at(time), state);
    fire(watch, time, state);
    return true;
  }

  /** Fires the first event that is due at the start of a stretch, and returns whether one was. */
  boolean fireDue(double time, double[] state, int round) {
    if (loop.line.readsInside()) {
      loop.feedback.observe(loop.line.at(time), state);
    }
    EventWatch due = null;
    for (EventWatch watch : watches) {
      if (watch.value() <= 0) {
        // At its own zero, round-off could make an event that changed nothing fire twice.
        watch.armed |= watch.firedAt != time || watch.event.change() != null;
      } else if (watch.armed && due == null) {
        due = watch;
      }
    }
    if (due == null) {
      return false;
    }
    if (round >= MOST_ROUNDS) {
      throw new StepFailure(
          "the event '"
              + due.event.name()
              + "' of the "
              + loop.parts.label(due.owner)
              + " keeps firing at one time");
    }
    fire(due, time, state);
    return true;
  }

  private void fire(EventWatch watch, double time, double[] state) {
    Event event = watch.event;
    fired++;
    watch.armed = false;
    watch.firedAt = time;
    watch.change(state);
    if (event.ending() != null) {
      ending = event;
    }
    if (event.listed() && (listed.size() < MOST_LISTED || event.ending() != null)) {
      listed.add(new Occurrence(time, event.name()));
    } else if (event.listed() && listed.size() == MOST_LISTED) {
      listed.add(new Occurrence(time, "later events are not listed"));
    }
  }

  /** Returns the event that ended the run, or null. */
  public @Nullable Event ending() {
    return ending;
  }

  /** Returns the events so far, in order. */
  public List<Occurrence> listed() {
    return listed;
  }
}
