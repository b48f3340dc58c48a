package org.stefan.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens when a function rises through zero. The engine finds the zero, ends the
 * time step there, reacts, and starts afresh, so a part's rates may jump at an event. Immutable.
 *
 * <p>An event also fires if its function is positive at t = 0, or jumps above zero. It can fire
 * again once the function has been zero or less.
 *
 * <pre>{@code
 * Event.when("too-hot", (now, state) -> now.temperature(0) - 150).stopping("the wall passed 150 °C")
 * }</pre>
 */
public final class Event {
  /** A function of what a part measures and of its own states, continuous between breaks. */
  @FunctionalInterface
  public interface Condition {
    /** Returns a value that is positive once the event has happened. */
    double value(Measurement now, double[] state);
  }

  /** What an event does to its part. */
  @FunctionalInterface
  public interface Change {
    /** Changes the part's states in place. */
    void apply(Measurement now, double[] state);
  }

  /** The outcome of a run that an event ends. */
  public enum Ending {
    /** For a reason of the part's own. */
    STOPPED,
    MELTED_THROUGH,
    VANISHED,
    /** The run left the domain on which a part has data. */
    OUTSIDE_TABLE
  }

  private final String name;
  private final Condition condition;
  private final @Nullable Change change;
  private final @Nullable Ending ending;
  private final String reason;
  private final boolean listed;

  private Event(
      String name,
      Condition condition,
      @Nullable Change change,
      @Nullable Ending ending,
      String reason,
      boolean listed) {
    this.name = Objects.requireNonNull(name, "an event's name is null");
    this.condition = Objects.requireNonNull(condition, "an event's condition is null");
    this.change = change;
    this.ending = ending;
    this.reason = reason;
    this.listed = listed;
  }

  /** Returns an event that is located and listed in the summary, and changes nothing. */
  public static Event when(String name, Condition condition) {
    return new Event(name, condition, null, null, "", true);
  }

  /** Returns this event, which also changes its part's states. */
  public Event changing(Change how) {
    return new Event(name, condition, how, ending, reason, listed);
  }

  /** Returns this event, which also ends the run. The reason follows "at t = 2 s" in a message. */
  public Event stopping(String why) {
    return stopping(Ending.STOPPED, why);
  }

  /** Returns this event, which also ends the run with a given outcome. */
  public Event stopping(Ending how, String why) {
    return new Event(name, condition, change, how, why, listed);
  }

  /** Returns this event, left out of the summary's list: for one that fires all the time. */
  public Event unlisted() {
    return new Event(name, condition, change, ending, reason, false);
  }

  public String name() {
    return name;
  }

  public Condition condition() {
    return condition;
  }

  /** Returns what the event changes, or null. */
  public @Nullable Change change() {
    return change;
  }

  /** Returns how the event ends the run, or null if the run goes on. */
  public @Nullable Ending ending() {
    return ending;
  }

  /** Returns why the run ends, or empty text. */
  public String reason() {
    return reason;
  }

  public boolean listed() {
    return listed;
  }
}
