package org.stefan.api;

import java.util.List;

/**
 * The wired loop as an integrator sees it. Integrators use this interface and do not implement it.
 */
public interface Equations {
  /** Returns the whole system, which starts at index 0. */
  Block whole();

  /**
   * Returns blocks that cover the system and can be solved one after another in a step of this
   * length. Within the delay, for instance, the plant does not depend on the controller. The same
   * few blocks come back each time.
   */
  List<Block> blocks(double step);

  /** Returns the longest step that reads only finished history: the shortest delay, or infinity. */
  double lookBack();

  /**
   * Shows the delay line a trial of the step being taken. A step longer than {@link #lookBack}
   * reads its own past, so call this before each round of its iteration.
   */
  void preview(Step trial);

  /** Fills in the sizes against which errors are summed in squares and held to a tolerance. */
  void errorScales(double[] state, double[] scale);

  /** A range of the states, with its rates and its Jacobian. Arrays are always full length. */
  interface Block {
    /** Returns the first index. */
    int from();

    /** Returns the index after the last. */
    int to();

    /** Fills in this block's rates. */
    void rates(double time, double[] state, double[] rate);

    /** Evaluates the Jacobian, well enough for Newton's iteration in a step of this length. */
    void linearize(double time, double[] state, double step);

    /** Returns a solver for the latest Jacobian, with its own storage. */
    ShiftedSolver newSolver();
  }
}
