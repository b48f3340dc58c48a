package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.stefan.api.Plant;

/**
 * The average loop near rest: x' = A x + B U(t - D) + F h and U = C x + d h, where h is the
 * integral of U over the controller's horizon. States are in units of their error scales, h in s*,
 * time in s*²/α, and U in α/s*.
 *
 * @param matrix the blocks [A B F; C 0 d], with the plant's states first
 * @param energy ∂E/∂x, over the plant's states
 * @param shift the change of the plant's states that moves a resting interface by s*
 * @param delay D
 * @param horizon the window of h
 */
record LinearLoop(
    RealMatrix matrix, RealVector energy, RealVector shift, double delay, double horizon) {
  /** Couplings closer than this, in proportion, are taken for equal: differences leave noise. */
  private static final double SAME = 1e-5;

  /** Linearises a loop that rests at the optimizer, unless it has a corner there. */
  static Optional<LinearLoop> of(RestingLoop loop, double optimizer, double time, double delay) {
    double[] rest = loop.restState();
    int size = rest.length;
    double[] inScale = Arrays.copyOf(loop.sizes(), size + 2);
    inScale[size + 1] = optimizer;
    inScale[size] = optimizer / time;
    double[] outScale = new double[size + 1];
    Arrays.setAll(outScale, i -> i < size ? inScale[i] / time : inScale[i]);
    Jacobian whole = new Jacobian(loop::respond, Arrays.copyOf(rest, size + 2), inScale, outScale);
    if (!whole.smooth) {
      return Optional.empty();
    }
    Plant plant = loop.plant();
    double[] plantRest = Arrays.copyOf(rest, plant.stateSize());
    double[] plantScale = Arrays.copyOf(inScale, plant.stateSize());
    Jacobian energy =
        new Jacobian(
            state -> new double[] {plant.interfacePosition(state) + plant.storedHeat(state)},
            plantRest,
            plantScale,
            new double[] {optimizer});
    Jacobian shift =
        new Jacobian(
            position -> {
              double[] state = new double[plant.stateSize()];
              plant.initialize(position[0], x -> 0, state);
              return state;
            },
            new double[] {optimizer},
            new double[] {optimizer},
            plantScale);
    return Optional.of(
        new LinearLoop(
            withoutIdleStates(whole.matrix, plant.stateSize()),
            energy.matrix.getRowVector(0),
            shift.matrix.getColumnVector(0),
            delay / time,
            loop.controller().horizon(delay) / time));
  }

  /** Drops the tallies that a run keeps, such as the heat delivered: nothing reads them. */
  private static RealMatrix withoutIdleStates(RealMatrix all, int plantSize) {
    int size = all.getRowDimension() - 1;
    int[] columns =
        IntStream.range(0, size + 2)
            .filter(i -> i < plantSize || i >= size || all.getColumnVector(i).getNorm() > 0)
            .toArray();
    return all.getSubMatrix(Arrays.copyOf(columns, columns.length - 1), columns);
  }

  int size() {
    return matrix.getRowDimension() - 1;
  }

  RealMatrix plantBlock() {
    int last = energy.getDimension() - 1;
    return matrix.getSubMatrix(0, last, 0, last);
  }

  /** Returns the rows of the controller's states and of U, over the plant's states. */
  private RealMatrix sensing() {
    return matrix.getSubMatrix(energy.getDimension(), size(), 0, energy.getDimension() - 1);
  }

  /** Returns whether the plant conserves E and the controller sees nothing else of it. */
  boolean seesOnlyEnergy() {
    RealMatrix sensing = sensing();
    RealMatrix throughEnergy = sensing.operate(shift).outerProduct(energy);
    // The leak is measured against the slowest conduction rate, which is about 1 in these units.
    return sensing.subtract(throughEnergy).getFrobeniusNorm() <= SAME * sensing.getFrobeniusNorm()
        && plantBlock().preMultiply(energy).getNorm()
            <= SAME * energy.getNorm() + 1e-10 * plantBlock().getFrobeniusNorm() * energy.getNorm();
  }

  /** Returns the loop with the plant replaced by the one state E. */
  LinearLoop energyLoop() {
    int plant = energy.getDimension();
    int size = size() - plant + 1;
    RealMatrix small = MatrixUtils.createRealMatrix(size + 1, size + 2);
    small.setSubMatrix(matrix.getSubMatrix(plant, size(), plant, size() + 1).getData(), 1, 1);
    RealVector sensed = sensing().operate(shift);
    for (int i = 0; i < size; i++) {
      small.setEntry(i + 1, 0, sensed.getEntry(i));
    }
    small.setEntry(
        0, size, energy.dotProduct(matrix.getColumnVector(size()).getSubVector(0, plant)));
    // If h enters just as E does, E + h is the energy a delay ahead, and the delay drops out.
    RealVector flight = small.getColumnVector(size + 1);
    boolean predicted =
        Math.abs(horizon - delay) <= 1e-12 * delay
            && flight.getDistance(small.getColumnVector(0)) <= SAME * flight.getNorm();
    RealVector one = new ArrayRealVector(1, 1.0);
    return new LinearLoop(small, one, one, predicted ? 0 : delay, predicted ? 0 : horizon);
  }

  /**
   * Returns KH: minus the command that a lasting unit error of E leads to. An integrator has none.
   */
  OptionalDouble steadyGain() {
    RealMatrix small = energyLoop().matrix;
    int last = small.getRowDimension() - 1;
    double gain = -small.getEntry(last, 0);
    if (last > 1) {
      RealMatrix own = small.getSubMatrix(1, last - 1, 1, last - 1);
      DecompositionSolver solver =
          new QRDecomposition(own, 1e-13 * own.getFrobeniusNorm()).getSolver();
      if (!solver.isNonSingular()) {
        return OptionalDouble.empty();
      }
      RealVector settled = solver.solve(small.getColumnVector(0).getSubVector(1, last - 1));
      gain += small.getRowVector(last).getSubVector(1, last - 1).dotProduct(settled);
    }
    return OptionalDouble.of(gain);
  }
}
