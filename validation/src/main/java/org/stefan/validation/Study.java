package org.stefan.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.validation.internal.LineFit;

/**
 * One problem on one method at ever finer levels, and the verdict on it.
 *
 * @param name the case or scenario
 * @param solver its type
 * @param integrator its type
 * @param refined what changes from level to level
 * @param statedOrder what the method claims: infinity if it is geometric
 * @param levels from coarse to fine
 * @param floors for each measure, the error below which round-off or the reference takes over
 * @param bounds for each measure, what the finest level must reach if no order can be asked of it
 */
public record Study(
    String name,
    String solver,
    String integrator,
    Refined refined,
    double statedOrder,
    List<Level> levels,
    Map<Measure, Double> floors,
    Map<Measure, Double> bounds) {
  /** Keeps copies. */
  public Study {
    levels = List.copyOf(levels);
    floors = Map.copyOf(floors);
    bounds = Map.copyOf(bounds);
  }

  /** Returns what was measured. The first is the one that stands for the study: s, if known. */
  public List<Measure> measures() {
    return Arrays.stream(Measure.values()).filter(floors::containsKey).toList();
  }

  /** Returns the order that a measure must show, unless the study refines no grid and no step. */
  public OptionalDouble expectedOrder(Measure measure) {
    // A derivative costs one order.
    return refined == Refined.NODES || refined == Refined.STEP
        ? OptionalDouble.of(statedOrder - (measure == Measure.H1 ? 1 : 0))
        : OptionalDouble.empty();
  }

  /** Returns whether a level's error is too small to tell anything about the order. */
  public boolean atFloor(Level level, Measure measure) {
    return !level.failed() && errorOf(level, measure) <= floors.getOrDefault(measure, 0.0);
  }

  /** Returns the levels of the fit: the finest above the floor that span a factor of four. */
  public List<Level> fitted(Measure measure) {
    List<Level> fitted = new ArrayList<>();
    for (int i = levels.size() - 1; i >= 0 && expectedOrder(measure).isPresent(); i--) {
      Level level = levels.get(i);
      if (!level.failed() && !atFloor(level, measure)) {
        fitted.add(0, level);
        if (fineness(fitted.get(fitted.size() - 1)) - fineness(level) > Math.log(3.9)) {
          break;
        }
      }
    }
    return fitted.size() < 2 ? List.of() : fitted;
  }

  /** Returns the least-squares slope of the error, unless too few levels are above the floor. */
  public OptionalDouble observedOrder(Measure measure) {
    LineFit fit = new LineFit();
    fitted(measure).forEach(level -> fit.add(fineness(level), -Math.log(errorOf(level, measure))));
    return fit.slope(2);
  }

  /** Returns the finest level's error, unless it failed. */
  public OptionalDouble error(Measure measure) {
    return finest().failed()
        ? OptionalDouble.empty()
        : OptionalDouble.of(errorOf(finest(), measure));
  }

  public boolean passed() {
    return fault().isEmpty();
  }

  /** Says in plain words why the study failed, if it did. */
  public Optional<String> fault() {
    for (Level level : levels) {
      if (level.failed()) {
        String setting = refined.key() + " = " + Numbers.brief(level.setting());
        return Optional.of(
            (refined.key().isEmpty() ? "" : "with " + setting + ", ") + level.failure());
      }
    }
    return measures().stream().map(this::fault).flatMap(Optional::stream).findFirst();
  }

  private Optional<String> fault(Measure measure) {
    String subject = "the error in " + measure.key();
    double expected = expectedOrder(measure).orElse(Double.POSITIVE_INFINITY);
    OptionalDouble observed = observedOrder(measure);
    if (Double.isFinite(expected) && observed.isPresent()) {
      // A method that gets to the floor has nothing left to prove.
      return observed.getAsDouble() >= expected - slack(measure, expected)
              || atFloor(finest(), measure)
          ? Optional.empty()
          : Optional.of(
              subject
                  + " falls at order "
                  + Numbers.brief(observed.getAsDouble())
                  + ", not "
                  + Numbers.brief(expected));
    }
    double bound = Math.max(bounds.getOrDefault(measure, 0.0), floors.getOrDefault(measure, 0.0));
    double error = errorOf(finest(), measure);
    return error <= bound
        ? Optional.empty()
        : Optional.of(
            subject + " ends at " + Numbers.brief(error) + ", above " + Numbers.brief(bound));
  }

  /** The norms get more: on a fixed grid they swing with the front's place in its cell. */
  private static double slack(Measure measure, double order) {
    return Math.max(0.2, (measure.column().isPresent() ? 0.1 : 0.25) * order);
  }

  private Level finest() {
    return levels.get(levels.size() - 1);
  }

  private double fineness(Level level) {
    return (refined == Refined.NODES ? 1 : -1) * Math.log(level.setting());
  }

  private static double errorOf(Level level, Measure measure) {
    return level.errors().getOrDefault(measure, 0.0);
  }
}
