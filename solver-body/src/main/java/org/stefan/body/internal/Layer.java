package org.stefan.body.internal;

import java.util.Arrays;
import org.stefan.api.Curve;
import org.stefan.api.Geometry;

/**
 * Conduction in a slice of the body, on a grid that stretches with it. The end at y = 0 stands
 * still. The states are the heat ∫A h dx of the cells, and heat crosses a face at the rate -A (w_x
 * + y ℓ' h) for a thickness ℓ.
 */
public final class Layer {
  public final Grid grid;

  /** The index of the first cell among the states. */
  public final int first;

  public final int cells;

  /** h, u, w and the slopes of the last two by h, in the cells as they were last loaded. */
  public final double[] heat;

  public final double[] value;
  public final double[] potential;
  public final double[] valueSlope;
  public final double[] potentialSlope;

  /** A at each face, and A over the face's spacing. */
  public final double[] area;

  public final double[] areaPerSpacing;

  /** ℓ. */
  public double thickness;

  /** ∂h/∂state and ∂w/∂state of each cell. */
  public final double[] heatByState;

  public final double[] potentialByState;

  private final Physics physics;
  private final Geometry geometry;

  /** A cell's volume over ℓ, and its inverse. */
  private final double[] bulk;

  private final double[] perBulk;
  private final double[] weights;
  private double startRadius = Double.NaN;
  private double endRadius;

  public Layer(Physics physics, Grid grid, int first) {
    this.physics = physics;
    this.grid = grid;
    this.first = first;
    geometry = physics.geometry;
    cells = grid.cells;
    heat = new double[cells];
    value = new double[cells];
    potential = new double[cells];
    valueSlope = new double[cells];
    potentialSlope = new double[cells];
    heatByState = new double[cells];
    potentialByState = new double[cells];
    bulk = new double[cells];
    perBulk = new double[cells];
    area = new double[cells + 1];
    areaPerSpacing = new double[cells + 1];
    weights = new double[grid.stencilWidth()];
  }

  /** Sets ℓ, and the radii at y = 0 and y = 1 over the wall's. */
  public void place(double newThickness, double from, double to) {
    thickness = newThickness;
    if (from == startRadius && to == endRadius) {
      return;
    }
    startRadius = from;
    endRadius = to;
    double spread = geometry.power() == 2 ? (to - from) * (to - from) : 0;
    for (int i = 0; i < cells; i++) {
      bulk[i] = grid.widths[i] * (areaAt(grid.centres[i]) + spread * grid.variances[i]);
      perBulk[i] = 1 / bulk[i];
    }
    for (int q = 0; q <= cells; q++) {
      area[q] = areaAt(grid.faces[q]);
      areaPerSpacing[q] = area[q] / grid.spacings[q];
    }
  }

  private double areaAt(double y) {
    double radius = (1 - y) * startRadius + y * endRadius;
    return geometry.power() == 0 ? 1 : geometry.power() == 1 ? radius : radius * radius;
  }

  public double volume(int cell) {
    return thickness * bulk[cell];
  }

  /** Adds the heat of a profile u(x) on [from, to], where x is the origin plus y times the span. */
  public void fill(
      Conductor phase,
      Curve profile,
      double from,
      double to,
      double origin,
      double span,
      double[] state) {
    double[] edges = new double[cells + 1];
    Arrays.setAll(edges, q -> Math.max(from, Math.min(to, origin + span * grid.faces[q])));
    Arrays.sort(edges);
    Quadrature.over(
        profile.mapValues(phase::heatAt),
        edges,
        (x, amount) -> grid.deposit((x - origin) / span, geometry.area(x) * amount, state, first));
  }

  /** Spreads heat evenly over the volume. */
  public void warm(double amount, double[] state) {
    double perTotal = amount / Arrays.stream(bulk).sum();
    for (int i = 0; i < cells; i++) {
      state[first + i] += perTotal * bulk[i];
    }
  }

  /** Empties the cells, and returns the heat that they held. */
  public double drain(double[] state) {
    double held = Arrays.stream(state, first, first + cells).sum();
    Arrays.fill(state, first, first + cells, 0);
    return held;
  }

  /** Reads the cells: those before a split as one phase, and the rest as another. */
  public void load(double[] state, Conductor before, int split, Conductor after) {
    double perThickness = 1 / thickness;
    for (int i = 0; i < cells; i++) {
      heat[i] = state[first + i] * perBulk[i] * perThickness;
    }
    before.convert(this, 0, split);
    after.convert(this, split, cells);
  }

  /** Returns w at an end (0 or 1), were no heat to cross it. */
  public double trace(int end) {
    double[] shares = grid.traceWeights[end];
    int from = grid.reach(end);
    double sum = 0;
    for (int k = 0; k < shares.length; k++) {
      sum += shares[k] * potential[from + k];
    }
    return sum;
  }

  /** Returns how much w at an end rises for each unit of flux into it. */
  public double resistance(int end) {
    return thickness * grid.spacings[end * cells];
  }

  /** Finds the flux through an end. */
  public void meet(int end, Surface surface, Conductor phase) {
    surface.meet(phase, trace(end), resistance(end));
  }

  /** Returns the heat that enters through an end, per area of wall. */
  public double inflow(int end, Surface surface) {
    return area[end * cells] * surface.flux;
  }

  /** Fills in the cells' rates, for the surfaces at y = 0 and y = 1, and ℓ'. */
  public void rates(Surface start, Surface end, double speed, double[] rate) {
    grid.rates(this, inflow(0, start), inflow(1, end), speed, rate);
  }

  /** Adds the heat gained along the side of so many cells, the last in part, and returns it. */
  public double gainAlongSide(double exposed, double[] rate) {
    double total = 0;
    for (int i = 0; physics.sideLoss > 0 && i < exposed; i++) {
      double gain =
          physics.sideLoss * volume(i) * Math.min(1, exposed - i) * (physics.ambient - value[i]);
      rate[first + i] += gain;
      total += gain;
    }
    return total;
  }

  /** Adds the Jacobian of those rates at a fixed ℓ and ℓ'. */
  public void linearize(
      Surface start, Surface end, double speed, double exposed, CellMatrix matrix) {
    double perThickness = 1 / thickness;
    for (int i = 0; i < cells; i++) {
      heatByState[i] = perBulk[i] * perThickness;
      potentialByState[i] = potentialSlope[i] * heatByState[i];
    }
    grid.assemble(this, area[0] * start.stiffness, area[cells] * end.stiffness, speed, matrix);
    for (int i = 0; physics.sideLoss > 0 && i < exposed; i++) {
      matrix.add(
          first + i, first + i, -physics.sideLoss * Math.min(1, exposed - i) * valueSlope[i]);
    }
  }

  /** Adds a multiple of the derivatives of an end's trace, after {@link #linearize}. */
  void addTraceSlopes(int end, double factor, double[] slopes) {
    int from = grid.reach(end);
    for (int i = from; i < from + grid.traceWeights[end].length; i++) {
      slopes[first + i] += factor * grid.traceWeights[end][i - from] * potentialByState[i];
    }
  }

  /** Adds how the heater and the end that is the wall act on each other. */
  public void linearizeHeater(int end, int heater, CellMatrix matrix) {
    if (physics.release == 0) {
      return;
    }
    Surface wall = physics.wall;
    matrix.add(heater, heater, physics.contact * wall.valueBySource * physics.release);
    int from = grid.reach(end);
    for (int i = from; i < from + grid.traceWeights[end].length; i++) {
      double weight = grid.traceWeights[end][i - from];
      matrix.add(first + i, heater, weight * wall.gain * physics.release);
      matrix.add(
          heater, first + i, physics.contact * wall.valueByTrace * weight * potentialByState[i]);
    }
  }

  /** Returns u in a cell, whatever was last loaded. */
  public double cellValue(double[] state, Conductor phase, int cell) {
    phase.atHeat(state[first + cell] * perBulk[cell] / thickness);
    return phase.value;
  }

  /** Returns u at y. */
  public double valueAt(double[] state, Conductor phase, double y) {
    int from = grid.stencil(Math.max(0, Math.min(1, y)), weights);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * cellValue(state, phase, from + k);
    }
    return sum;
  }

  /** Returns the largest of sign · u in some cells as they were last loaded, or else 0. */
  public double extreme(double sign, int from, int to) {
    double extreme = from < to ? Double.NEGATIVE_INFINITY : 0;
    double[] values = grid.atCentres(value);
    for (int i = from; i < to; i++) {
      extreme = Math.max(extreme, sign * values[i]);
    }
    return extreme;
  }

  /** Fills in scales for which the cells' squared errors sum to that of h, over a level. */
  void errorScales(double level, double[] scale) {
    double total = 0;
    for (int i = 0; i < cells; i++) {
      total += bulk[i];
    }
    for (int i = 0; i < cells; i++) {
      scale[first + i] = level * thickness * Math.sqrt(bulk[i] * total);
    }
  }
}
