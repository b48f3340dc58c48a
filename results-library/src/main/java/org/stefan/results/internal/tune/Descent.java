package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** Levenberg-Marquardt on the shares of the ranges, with the slopes from runs side by side. */
final class Descent {
  /** The step of the central differences, as a share of a range. */
  private static final double NUDGE = 1e-3;

  /** A lost run's residuals, in units of the scatter at the start: far worse than any other. */
  private static final double LOST = 1e6;

  private static final int MOST_ROUNDS = 25;
  private static final int MOST_REWEIGHTINGS = 5;

  /** A fall of Σ n log(misfit) by less than this is well within the uncertainty. */
  private static final double NO_GAIN = 1e-3;

  private final Trials trials;
  private final FitGoal goal;
  private final Space space;

  Descent(Trials trials, FitGoal goal) {
    this.trials = trials;
    this.goal = goal;
    space = trials.space;
  }

  /** Descends, weighs the quantities by their new scatter, and descends again while that gains. */
  void from(Trial start) {
    Trial now = start;
    for (int round = 0; round < MOST_REWEIGHTINGS; round++) {
      Trial next = new Model(now).descend();
      if (next.cost() > now.cost() - NO_GAIN) {
        return;
      }
      now = next;
    }
  }

  /**
   * Returns the weighted residuals' slopes against the shares, from the trials that a runner gives.
   */
  static RealMatrix slopes(
      Space space,
      double[] point,
      double[] weights,
      Function<List<List<Double>>, List<Trial>> runner) {
    List<List<Double>> settings = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      FreeKey free = space.keys.get(i);
      double nudge = free.whole() ? Math.max(NUDGE, 1 / free.slope(point[i])) : NUDGE;
      for (int side = -1; side <= 1; side += 2) {
        double[] moved = point.clone();
        moved[i] += side * nudge;
        settings.add(space.values(moved));
      }
    }
    settings.add(space.values(point));
    List<Trial> done = runner.apply(settings);
    Trial centre = done.get(done.size() - 1);
    RealMatrix slopes = MatrixUtils.createRealMatrix(weights.length, point.length);
    for (int i = 0; i < point.length; i++) {
      Trial low = done.get(2 * i).allLost() ? centre : done.get(2 * i);
      Trial high = done.get(2 * i + 1).allLost() ? centre : done.get(2 * i + 1);
      double step = space.point(high.values())[i] - space.point(low.values())[i];
      if (step > 0) {
        slopes.setColumnVector(
            i, weighted(high, weights).subtract(weighted(low, weights)).mapDivide(step));
      }
    }
    return slopes;
  }

  private static RealVector weighted(Trial trial, double[] weights) {
    return trial.allLost()
        ? new ArrayRealVector(weights.length, LOST)
        : new ArrayRealVector(trial.marks().get(0).residuals())
            .ebeMultiply(new ArrayRealVector(weights));
  }

  private final class Model implements ValueAndJacobianFunction {
    private final double[] weights;
    private Trial best;

    Model(Trial start) {
      best = start;
      weights = goal.weights(start);
    }

    Trial descend() {
      try {
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(1)
            .withCostRelativeTolerance(1e-6)
            .withParameterRelativeTolerance(1e-7)
            .optimize(
                new LeastSquaresBuilder()
                    .start(space.point(best.values()))
                    .model(this)
                    .target(new double[weights.length])
                    .parameterValidator(
                        point -> point.map(share -> Math.max(0, Math.min(1, share))))
                    .lazyEvaluation(true)
                    .maxIterations(MOST_ROUNDS)
                    .maxEvaluations(4 * MOST_ROUNDS)
                    .build());
      } catch (MathRuntimeException outOfRounds) {
        return best;
      }
      return best;
    }

    @Override
    public RealVector computeValue(double[] point) {
      Trial trial = trials.run(List.of(space.values(point))).get(0);
      best = Trial.BEST_FIRST.compare(trial, best) < 0 ? trial : best;
      return weighted(trial, weights);
    }

    /**
     * A key that presses against an end of its range is held there, so that the others can move.
     */
    @Override
    public RealMatrix computeJacobian(double[] point) {
      RealMatrix slopes = slopes(space, point, weights, trials::run);
      double[] uphill = slopes.preMultiply(computeValue(point)).toArray();
      for (int i = 0; i < point.length; i++) {
        if ((point[i] <= 0 && uphill[i] > 0) || (point[i] >= 1 && uphill[i] < 0)) {
          slopes.setColumn(i, new double[weights.length]);
        }
      }
      return slopes;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
  }
}
