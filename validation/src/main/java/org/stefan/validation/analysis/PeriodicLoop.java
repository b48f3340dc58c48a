package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/**
 * The true loop, with no averaging: its periodic orbit, whether that is stable, and from where it
 * is reached.
 *
 * <pre>{@code
 * PeriodicLoop loop = PeriodicLoop.of(Stefan.create(), Scenario.paper());
 * double largest = loop.orbit().orElseThrow().multipliers().get(0).modulus();
 * }</pre>
 */
public final class PeriodicLoop {
  /** What was found. */
  public enum Status {
    /** The orbit is stable, and the scenario's start leads to it. */
    REACHED,
    /** The orbit is stable, but the scenario's start does not lead to it. */
    OUT_OF_REACH,
    /** The largest multiplier is 1: the loop neither returns to the orbit nor leaves it. */
    NEUTRAL,
    /** A multiplier lies outside the unit circle, so no start stays near the orbit. */
    UNSTABLE,
    /** No orbit was found. There may be none inside the bar. */
    NOT_FOUND,
    /** The loop is sampled, or changes with time, or has no period. */
    NOT_TREATED;

    /** Returns the name in result files, such as {@code out-of-reach}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final List<String> notes = new ArrayList<>();
  private Status status = Status.NOT_TREATED;
  private String reason = "";
  private @Nullable Orbit orbit;
  private @Nullable Reach reach;
  private OptionalDouble joinTime = OptionalDouble.empty();

  private PeriodicLoop() {}

  /**
   * Analyses a scenario's loop. One that cannot be treated gives a status and a reason.
   *
   * @throws InvalidScenarioException if the scenario is invalid
   */
  public static PeriodicLoop of(Stefan stefan, Scenario scenario) {
    stefan.prepare(scenario);
    PeriodicLoop result = new PeriodicLoop();
    try {
      result.analyse(new TrueLoop(stefan, scenario));
    } catch (NoOrbit obstacle) {
      result.reason = obstacle.reason();
    } catch (InvalidScenarioException refused) {
      result.reason = "a longer run is refused: " + refused.problems().get(0);
    }
    return result;
  }

  private void analyse(TrueLoop loop) {
    OrbitSearch search = new OrbitSearch(loop);
    Shooting closed = search.find();
    notes.addAll(loop.notes);
    status = Status.NOT_FOUND;
    if (closed == null) {
      reason = search.failure();
      return;
    }
    Orbit found = new Orbit(closed);
    orbit = found;
    if (!found.stable()) {
      status = found.unstable() ? Status.UNSTABLE : Status.NEUTRAL;
      return;
    }
    Approach approach = new Approach(found, loop.given.length(), closed.map.memory);
    int periods = Math.max(approach.patience, loop.ownPeriods());
    Run own = loop.start(loop.scenario, periods);
    joinTime = approach.joins(own, periods);
    status = joinTime.isPresent() ? Status.REACHED : Status.OUT_OF_REACH;
    if (joinTime.isEmpty()) {
      reason =
          own.ended()
              ? own.summary().reason()
              : "at t = " + Numbers.brief(own.time()) + " s it is still elsewhere";
    }
    reach = new ReachSearch(loop, found, approach).from(closed.point());
  }

  /** Returns what was found. */
  public Status status() {
    return status;
  }

  /** Returns why there is no orbit, or what became of a start outside its reach; else nothing. */
  public String reason() {
    return reason;
  }

  /** Returns the orbit, if one was found. */
  public Optional<Orbit> orbit() {
    return Optional.ofNullable(orbit);
  }

  /** Returns how far a start may be, if the orbit is stable. */
  public Optional<Reach> reach() {
    return Optional.ofNullable(reach);
  }

  /** Returns when the scenario's start is on the orbit, in s. That may be after its run's end. */
  public OptionalDouble joinTime() {
    return joinTime;
  }

  /** Returns what was left out or replaced, in plain words. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
