package org.stefan.fdm.internal;

import org.stefan.api.Body;
import org.stefan.api.Plant;
import org.stefan.body.internal.BodyPlant;
import org.stefan.body.internal.Conduction;
import org.stefan.body.internal.Front;
import org.stefan.body.internal.Grid;
import org.stefan.body.internal.Layer;
import org.stefan.body.internal.Physics;
import org.stefan.body.internal.Stretch;

/** Equal cells that are fixed in the body, after the heater's state. */
abstract class FixedCells implements Conduction {
  final Physics physics;
  final Layer layer;
  final int cells;
  final double length;
  final double width;

  FixedCells(Physics physics, int cells) {
    this.physics = physics;
    this.cells = cells;
    length = physics.body.length();
    width = length / cells;
    layer = new Layer(physics, new CellGrid(cells, Stretch.NONE), 1);
    layer.place(length, 1, physics.geometry.radius(length));
  }

  /** Returns a body's plant on so many cells. */
  static Plant plant(Body body, int cells) {
    Physics physics = new Physics(body);
    return new BodyPlant(
        physics,
        body.meltingRange() > 0
            ? new MushyCells(physics, cells)
            : new SharedFrontCells(physics, cells),
        true);
  }

  @Override
  public int size() {
    return cells + 1;
  }

  @Override
  public int heater() {
    return 0;
  }

  @Override
  public Grid grid() {
    return layer.grid;
  }

  /** The rates have a corner wherever the phase change enters a cell. */
  @Override
  public double highestOrderInTime() {
    return 2;
  }

  /** Fills in the rates of conduction, and returns the heat from outside. */
  double conductionRates(double exposed, double[] rate) {
    layer.rates(physics.wall, physics.end, 0, rate);
    return physics.wall.flux + layer.inflow(1, physics.end) + layer.gainAlongSide(exposed, rate);
  }

  @Override
  public double stiffLength(Front front, boolean near) {
    return width;
  }

  @Override
  public void merge(Front front, double heat, double[] state) {
    layer.warm(heat, state);
  }

  /** The grid's own error is a share of the whole length, however thin the layer. */
  @Override
  public double errorScales(Front front, double[] state, double[] scale) {
    for (int i = 0; i < cells; i++) {
      scale[1 + i] = cells * layer.volume(i);
    }
    return length;
  }
}
