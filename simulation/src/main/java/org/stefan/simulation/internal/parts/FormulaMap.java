package org.stefan.simulation.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stefan.api.Event;
import org.stefan.api.Formula;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;
import org.stefan.api.StaticMap;

/** A map that a user wrote out. */
record FormulaMap(Formula expression, double length) implements StaticMap {
  /** A map with more breaks than this is rough all over, and the error control sees that. */
  private static final int MOST_BREAKS = 24;

  private static final Parameter<Formula> EXPRESSION =
      Parameter.formula("expression", "", "y at the position s; with t, the map drifts", "s", "t");

  static final Part<StaticMap> PART =
      Part.of("formula", "any expression in s and t", FormulaMap::create, EXPRESSION);

  private static StaticMap create(Setup setup) {
    Formula expression = setup.get(EXPRESSION);
    if (!Double.isFinite(expression.value(setup.initialInterface(), 0))) {
      throw setup.reject(
          EXPRESSION,
          "has no finite value at the start, s = "
              + Numbers.brief(setup.initialInterface())
              + " m and t = 0");
    }
    return new FormulaMap(expression, setup.length());
  }

  @Override
  public double value(double position, double time) {
    return expression.value(position, time);
  }

  /** Steps end where the interface crosses a jump, a corner or the flank of a spike. */
  @Override
  public List<Event> events() {
    double[] breaks =
        DoubleStream.iterate(
                expression.nextBreak("s", 0), s -> s < length, s -> expression.nextBreak("s", s))
            .limit(MOST_BREAKS + 1)
            .toArray();
    List<Event> events = new ArrayList<>();
    for (int i = 0; breaks.length <= MOST_BREAKS && i < breaks.length; i++) {
      // With a mark on either side, only a step of no length to speak of has nodes on both.
      for (double at : new double[] {breaks[i] - 1e-10 * length, breaks[i] + 1e-10 * length}) {
        events.add(
            Event.when("map-break", (now, state) -> now.interfacePosition() - at).unlisted());
        events.add(
            Event.when("map-break", (now, state) -> at - now.interfacePosition()).unlisted());
      }
    }
    return events;
  }

  @Override
  public boolean drifts() {
    return expression.uses("t");
  }
}
