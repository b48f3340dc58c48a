package org.stefan.fdm.internal;

import java.util.Arrays;
import org.stefan.api.Curve;
import org.stefan.body.internal.CellMatrix;
import org.stefan.body.internal.Conductor;
import org.stefan.body.internal.Front;
import org.stefan.body.internal.Physics;

/**
 * A body with a melting range. Each cell holds its own latent heat and there is no front, so any
 * number of zones can melt and freeze.
 */
final class MushyCells extends FixedCells {
  private final Conductor mixture;

  /** h where the range begins and ends. */
  private final double lowest;

  private final double highest;
  private final double[] volumes;
  private final double wholeVolume;

  MushyCells(Physics physics, int cells) {
    super(physics, cells);
    mixture = physics.mixture();
    double half = physics.body.meltingRange() * physics.kelvin() / 2;
    lowest = mixture.heatAt(-half);
    highest = mixture.heatAt(half);
    volumes = new double[cells];
    Arrays.setAll(volumes, layer::volume);
    double sum = 0;
    for (double volume : volumes) {
      sum += volume; // In the order of changedShare, which can then be exactly 1.
    }
    wholeVolume = sum;
  }

  @Override
  public void fill(Front front, Curve near, Curve far, double[] state) {
    layer.fill(mixture, near, 0, front.position, 0, length, state);
    layer.fill(mixture, far, front.position, length, 0, length, state);
  }

  @Override
  public double conduct(Front front, double[] state) {
    layer.load(state, mixture, cells, mixture);
    layer.meet(0, physics.wall, mixture);
    layer.meet(1, physics.end, mixture);
    return 0;
  }

  @Override
  public double surplus(Front front, double[] state) {
    return conduct(front, state);
  }

  @Override
  public double rates(Front front, double sink, double speed, double[] rate) {
    return conductionRates(cells, rate);
  }

  @Override
  public void linearize(
      Front front, double sink, double speed, CellMatrix matrix, double[] sinkSlopes) {
    layer.linearize(physics.wall, physics.end, 0, cells, matrix);
    layer.linearizeHeater(0, heater(), matrix);
  }

  @Override
  public double changedShare(double[] state) {
    double changed = 0;
    for (int i = 0; i < cells; i++) {
      double volume = volumes[i];
      if (state[1 + i] >= highest * volume) {
        changed += volume;
      } else if (state[1 + i] > lowest * volume) {
        changed += volume * physics.fraction(layer.cellValue(state, mixture, i));
      }
    }
    return changed / wholeVolume;
  }

  /** The heat that the cells lack to reach the range. */
  @Override
  public double farHeat(Front front, double[] state) {
    double sum = 0;
    for (int i = 0; i < cells; i++) {
      sum += Math.min(0, state[1 + i]);
    }
    return sum;
  }

  /**
   * Every cell turns two corners, and following those closely gains nothing on the grid's error.
   */
  @Override
  public double errorScales(Front front, double[] state, double[] scale) {
    for (int i = 0; i < cells; i++) {
      scale[1 + i] = 50 * cells * volumes[i];
    }
    return length;
  }

  @Override
  public double valueAt(Front front, double[] state, double x) {
    return layer.valueAt(state, mixture, x / length);
  }

  @Override
  public double wallValue(Front front, double[] state) {
    conduct(front, state);
    return physics.wall.value;
  }

  @Override
  public double extreme(Front front, boolean near, double sign) {
    return layer.extreme(sign, 0, cells);
  }

  @Override
  public Conductor conductor(boolean near) {
    return mixture;
  }
}
