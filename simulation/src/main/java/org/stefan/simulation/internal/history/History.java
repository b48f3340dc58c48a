package org.stefan.simulation.internal.history;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Step;
import org.stefan.simulation.internal.problem.Heap;

/**
 * The segments that cover a window of the recent past. Older ones are reused, so memory follows the
 * steps in a window and not the length of the run.
 */
public final class History {

  /** About a megabyte. */
  private static final int SEGMENTS_PER_LOOK = 2048;

  private final int signals;
  private final double window;
  private @Nullable Segment[] ring = new Segment[16];
  private @Nullable Powers powers;
  private long first;
  private long next;
  private long made;
  private boolean tentative;

  public History(int signals, double window) {
    this.signals = signals;
    this.window = window;
  }

  /** Adds a step, given each signal at its nodes. Until {@link #commit}, another replaces it. */
  public Segment put(Step step, double[][] values) {
    if (!tentative) {
      tentative = true;
      // One segment to spare, for a look at the left of a jump on the window's edge.
      while (next - first > 2 && at(first + 1).end < step.start() - window) {
        first++;
      }
      if (next - first == ring.length) {
        grow();
      }
      Segment spare = ring[slot(next)];
      if (spare == null || !spare.powers.basis.equals(step.basis())) {
        requireRoom();
        if (powers == null || !powers.basis.equals(step.basis())) {
          powers = new Powers(step.basis());
        }
        ring[slot(next)] = new Segment(powers, signals);
      }
      next++;
    }
    Segment segment = at(next - 1);
    segment.fit(step, values);
    return segment;
  }

  /** Keeps the last step that was put. */
  public void commit() {
    tentative = false;
  }

  /** Returns how far back it reaches, in s. */
  public double window() {
    return window;
  }

  public boolean isEmpty() {
    return next == 0;
  }

  /** Returns a reader, which is quick when each time is near the one before. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** Stops the run while there is still room to write what it has found. */
  private void requireRoom() {
    if (++made % SEGMENTS_PER_LOOK == 0 && Heap.isNearlyFull()) {
      throw new OutOfMemoryError(
          "it must remember over "
              + (next - first)
              + " steps for its delay or its periods; longer steps need less");
    }
  }

  private void grow() {
    @Nullable Segment[] larger = new Segment[2 * ring.length];
    for (long index = first; index < next; index++) {
      larger[(int) index & (larger.length - 1)] = at(index);
    }
    ring = larger;
  }

  private int slot(long index) {
    return (int) index & (ring.length - 1);
  }

  private Segment at(long index) {
    return Objects.requireNonNull(ring[slot(index)]);
  }

  /** A place in the history. */
  public final class Cursor {
    private long index;

    private Cursor() {}

    /** Returns the segment with start ≤ time < end, or else the nearest. */
    public Segment find(double time) {
      index = Math.max(index, first);
      while (index > first && time < at(index).start) {
        index--;
      }
      while (index < next - 1 && time >= at(index).end) {
        index++;
      }
      return at(index);
    }
  }
}
