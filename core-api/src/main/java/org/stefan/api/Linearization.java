package org.stefan.api;

/**
 * A plant's Jacobian J = ∂rate/∂state at a fixed flux. It only steers Newton's iteration, so terms
 * that are not stiff may be left out; if it conserves energy, so does every iterate.
 */
public interface Linearization {
  /** Evaluates J. Solvers are factored again before their next use. */
  void update(double[] state, double flux);

  /** Evaluates J at a time, for a plant whose rates depend on it. */
  default void update(double time, double[] state, double flux) {
    update(state, flux);
  }

  /** Returns a solver with its own storage. Called before the run starts. */
  ShiftedSolver newSolver();
}
