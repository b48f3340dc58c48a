package org.stefan.api;

import java.util.List;

/** A part that may have events. */
public interface EventSource {
  /**
   * Returns the events. It is called once, when a run starts. Those of a map or a solver see the
   * true values; those of a part in the loop see what that part measures.
   */
  default List<Event> events() {
    return List.of();
  }
}
