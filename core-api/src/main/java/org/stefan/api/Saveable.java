package org.stefan.api;

import org.stefan.api.internal.FieldSnapshot;

/**
 * Lets a run be saved although this part keeps data in its fields. A run with a sampled part that
 * lacks this interface refuses to be saved. Continuous states are always saved.
 */
public interface Saveable {
  /**
   * Returns an action that puts this part back as it is now, and may be run many times.
   *
   * <p>The default copies the fields, through arrays, collections, other saveable objects and
   * objects of this class's package. For any other object that may change, such as a {@code
   * Random}, it throws and names the field.
   */
  default Runnable save() {
    return FieldSnapshot.ofPart(this);
  }
}
