package org.stefan.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * A part that passes on to another whatever it does not override, and so survives new methods. The
 * engine calls a wrapper when it would have called the inner part: always, or at its samples.
 */
public interface Wrapper<T extends Stateful> extends Stateful {
  /** Returns the wrapped part, from {@link Setup#part}. */
  T inner();

  @Override
  default int stateSize() {
    return inner().stateSize();
  }

  @Override
  default void initialize(Measurement first, double[] state) {
    inner().initialize(first, state);
  }

  @Override
  default double stateScale(int index) {
    return inner().stateScale(index);
  }

  /** Returns the inner part's events, and then {@link #ownEvents}. */
  @Override
  default List<Event> events() {
    return Stream.concat(inner().events().stream(), ownEvents().stream()).toList();
  }

  /** Returns the events that the wrapper adds. */
  default List<Event> ownEvents() {
    return List.of();
  }
}
