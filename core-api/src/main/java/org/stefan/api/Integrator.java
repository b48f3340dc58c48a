package org.stefan.api;

/** A method that advances the whole loop in time. */
public interface Integrator {
  /** Returns the order of the solution at any time, between steps and through the delay too. */
  int order();

  /** Sets up the storage for one run. */
  Stepper start(Equations equations);

  /** Takes the steps of one run, without allocating. */
  interface Stepper {
    /** Starts from a state: at t = 0, and again wherever the rates may have jumped. */
    void restart(double time, double[] state);

    /**
     * Takes one accepted step, which ends at the limit exactly or before it. The result may be
     * overwritten by the next call.
     *
     * @throws StepFailure if no step can be taken
     */
    Step advance(double limit);
  }
}
