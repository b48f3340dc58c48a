package org.stefan.fdm.internal;

import org.stefan.api.Curve;
import org.stefan.body.internal.CellMatrix;
import org.stefan.body.internal.Conductor;
import org.stefan.body.internal.Front;
import org.stefan.body.internal.Front.Regime;
import org.stefan.body.internal.Physics;
import org.stefan.body.internal.Surface;

/**
 * The method of {@link EnthalpyPlant} for any body. The potential w is continuous across the front,
 * which is a sink Q that a {@link FrontKernel} shares out; the kernel's mean of w is κ Δx Q / A.
 *
 * <p>Beside an end, a share g falls on a cell outside. Continuing the steady profile into that cell
 * gives, with q the flux into the end and M the mean with that cell mirrored:
 *
 * <pre>(κ + g²) Q / A = M / Δx + g q,   w(end) = w(cell) + Δx (q / 2 - g Q / A)</pre>
 *
 * <p>So a layer thinner than a cell has its true resistance, and is born as the wall passes T_m.
 */
final class SharedFrontCells extends FixedCells {
  /** The resistance of a layer of no thickness, in cells: a held wall would have none at all. */
  private static final double LEAST_RESISTANCE = 0.02;

  private final FrontKernel kernel = new FrontKernel();

  /** The end (0 or 1) that the front is nearer to, and the share beyond it. */
  private int end;

  private double outside;

  /** κ + g². */
  private double resistance;

  SharedFrontCells(Physics physics, int cells) {
    super(physics, cells);
  }

  @Override
  public void fill(Front front, Curve near, Curve far, double[] state) {
    layer.fill(physics.near, near, 0, front.position, 0, length, state);
    layer.fill(physics.far, far, front.position, length, 0, length, state);
  }

  private double place(Front front) {
    return Math.max(0, Math.min(cells, front.position / width));
  }

  private Surface surface(int which) {
    return which == 0 ? physics.wall : physics.end;
  }

  private Conductor phaseAt(Front front, int which) {
    return conductor(
        front.regime == Regime.COMPLETE || (which == 0 && front.regime == Regime.PRESENT));
  }

  @Override
  public double conduct(Front front, double[] state) {
    if (front.regime == Regime.PRESENT) {
      return surplus(front, state);
    }
    Conductor phase = phaseAt(front, 0);
    layer.load(state, phase, cells, phase);
    layer.meet(0, physics.wall, phase);
    layer.meet(1, physics.end, phase);
    return 0;
  }

  @Override
  public double surplus(Front front, double[] state) {
    kernel.place(place(front), cells);
    int middle = kernel.middle;
    layer.load(state, physics.near, middle, physics.far);
    blend(middle, place(front) - middle);
    end = 2 * middle < cells ? 0 : 1;
    outside = middle == 0 ? kernel.share[0] : middle == cells - 1 ? kernel.share[2] : 0;
    resistance = kernel.resistance() + (1 + 4 * LEAST_RESISTANCE) * outside * outside;
    double mean = kernel.sum(kernel.share, layer.potential);
    layer.meet(1 - end, surface(1 - end), phaseAt(front, 1 - end));
    surface(end)
        .meet(
            phaseAt(front, end),
            layer.trace(end) - outside * mean / resistance,
            width * (0.5 - outside * outside / resistance));
    return front.area * (mean / width + outside * surface(end).flux) / resistance;
  }

  /** A layer thinner than a cell has its own resistance. */
  @Override
  public double stiffLength(Front front, boolean near) {
    double depth = near ? place(front) : cells - place(front);
    return width * Math.min(1, LEAST_RESISTANCE + depth);
  }

  /** The front's cell passes smoothly from one phase to the other. */
  private void blend(int cell, double part) {
    double share = part * part * (3 - 2 * part);
    Conductor near = physics.near;
    near.atHeat(layer.heat[cell]);
    layer.value[cell] += share * (near.value - layer.value[cell]);
    layer.potential[cell] += share * (near.potential - layer.potential[cell]);
    layer.valueSlope[cell] += share * (near.valueSlope - layer.valueSlope[cell]);
    layer.potentialSlope[cell] += share * (near.potentialSlope - layer.potentialSlope[cell]);
  }

  private double exposed(Front front) {
    return physics.twoPhase ? cells : place(front);
  }

  private void meetAtSink(Front front, double sink) {
    if (front.regime == Regime.PRESENT && outside > 0) {
      double trace = layer.trace(end) - width * outside * sink / front.area;
      surface(end).meet(phaseAt(front, end), trace, width / 2);
    }
  }

  @Override
  public double rates(Front front, double sink, double speed, double[] rate) {
    meetAtSink(front, sink);
    double supply = conductionRates(exposed(front), rate);
    if (front.regime == Regime.PRESENT) {
      for (int k = 0; k < FrontKernel.WIDTH; k++) {
        rate[1 + kernel.cell(k)] -= kernel.share[k] * sink;
      }
    }
    return supply;
  }

  @Override
  public void linearize(
      Front front, double sink, double speed, CellMatrix matrix, double[] sinkSlopes) {
    double stiffness = outside * surface(end).stiffness;
    double byHeater = end == 0 ? outside * physics.wall.gain * physics.release : 0;
    meetAtSink(front, sink);
    layer.linearize(physics.wall, physics.end, 0, exposed(front), matrix);
    layer.linearizeHeater(0, heater(), matrix);
    if (front.regime != Regime.PRESENT) {
      return;
    }
    double factor = front.area / resistance;
    double byMean = factor * (1 / width + stiffness * outside / resistance);
    for (int k = 0; k < FrontKernel.WIDTH; k++) {
      int cell = kernel.cell(k);
      sinkSlopes[1 + cell] += byMean * kernel.share[k] * layer.potentialByState[cell];
    }
    int last = end * (cells - 1);
    sinkSlopes[1 + last] -= factor * stiffness * layer.potentialByState[last];
    sinkSlopes[heater()] += factor * byHeater;
  }

  @Override
  public double farHeat(Front front, double[] state) {
    double place = place(front);
    double sum = 0;
    for (int i = (int) place; physics.twoPhase && i < cells; i++) {
      sum += Math.min(1, i + 1 - place) * state[1 + i];
    }
    return sum;
  }

  /** Joins the front and the cells on x's side of it. The front's own cell is rounded off. */
  @Override
  public double valueAt(Front front, double[] state, double x) {
    if (front.regime != Regime.PRESENT) {
      return layer.valueAt(state, phaseAt(front, 0), x / length);
    }
    double place = place(front);
    double target = Math.max(0, Math.min(cells, x / width));
    boolean near = target <= place;
    if (target == place || !(near || physics.twoPhase)) {
      return 0;
    }
    int middle = Math.min(cells - 1, (int) place);
    int beside = middle + (near ? -1 : 1);
    if (beside < 0 || beside >= cells) {
      return withinEndCell(state, near, place, target);
    }
    Conductor phase = conductor(near);
    if (Math.abs(Math.max(1, Math.min(cells - 2, (int) target)) - middle) > 1) {
      return layer.valueAt(state, phase, x / length);
    }
    double gap = beside + 0.5 - place;
    double slope = layer.cellValue(state, phase, beside) / gap;
    int next = 2 * beside - middle;
    if (next >= 0 && next < cells) {
      double further = next + 0.5 - place;
      double nextSlope = layer.cellValue(state, phase, next) / further;
      slope += (nextSlope - slope) * (target - place - gap) / (further - gap);
    }
    return slope * (target - place);
  }

  /** Returns u in a phase thinner than a cell, from the steady profile that fits two cells. */
  private double withinEndCell(double[] state, boolean near, double place, double target) {
    double depth = near ? place : cells - place;
    Conductor own = conductor(near);
    Conductor other = conductor(!near);
    layer.cellValue(state, other, near ? 1 : cells - 2);
    double beyond = other.potential / (depth - 1.5);
    Conductor phase = depth > 0.5 ? own : other;
    layer.cellValue(state, phase, near ? 0 : cells - 1);
    // The end cell feels the sink by its share depth²/2, which says too little when that is small.
    double share = depth * depth / 2;
    double sink = (phase.potential - beyond * (depth - 0.5)) * share / (share * share + 1e-4);
    own.atHeat(0);
    return (beyond + sink) * Math.abs(place - target) * own.valueSlope / own.potentialSlope;
  }

  @Override
  public double wallValue(Front front, double[] state) {
    if (front.regime != Regime.PRESENT || place(front) >= 3) {
      return valueAt(front, state, 0);
    }
    conduct(front, state);
    return physics.wall.value;
  }

  @Override
  public double extreme(Front front, boolean near, double sign) {
    if (front.regime != Regime.PRESENT) {
      return near == (front.regime == Regime.COMPLETE) ? layer.extreme(sign, 0, cells) : 0;
    }
    return near
        ? layer.extreme(sign, 0, kernel.middle - 1)
        : layer.extreme(sign, kernel.middle + 2, physics.twoPhase ? cells : 0);
  }

  @Override
  public Conductor conductor(boolean near) {
    return near ? physics.near : physics.far;
  }
}
