package org.stefan.simulation.internal.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Event;
import org.stefan.api.Measurement;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Plant;
import org.stefan.simulation.internal.model.Experiment;

/**
 * The birth and the end of the ideal plant's front, for any solver. Its equations are singular at s
 * = 0, so a start from nothing keeps a negligible seed still until the wall begins to feed it.
 */
final class IdealFront {
  /** Below this share of the bar the layer has vanished. */
  private static final double THINNEST = 1e-6;

  /** Steps can follow a layer that takes this share of t, 1000 ticks of the clock, to form. */
  private static final double CLOCK_SHARE = 2e-13;

  /** Whether the seed is still waiting. */
  boolean unborn;

  /** The heat that a seed gained when it was born, in m. */
  double planted;

  private final Plant plant;
  private final Experiment experiment;
  private final Medium medium;
  private final @Nullable Curve heldWall;

  IdealFront(Plant plant, Experiment experiment) {
    this.plant = plant;
    this.experiment = experiment;
    medium = experiment.medium();
    heldWall = experiment.wallTemperature();
    unborn = experiment.ideal() && experiment.body().initialInterface() == 0;
  }

  List<Event> events() {
    double length = experiment.length();
    double thinnest = Math.min(THINNEST * length, experiment.initialInterface() / 2);
    Event completion =
        Event.when("completion", (now, state) -> now.interfacePosition() - length)
            .stopping(
                Event.Ending.MELTED_THROUGH,
                "the interface reached the end of the bar, " + Numbers.brief(length) + " m");
    Event vanishing =
        Event.when("vanishing", (now, state) -> shortfall(now, thinnest))
            .stopping(
                Event.Ending.VANISHED,
                "the interface came back to the wall: the "
                    + (medium.freezing() ? "solid melted" : "liquid froze")
                    + " away");
    Event birth =
        Event.when("birth", (now, state) -> unborn ? drive(now) : -1).changing(this::bear);
    return unborn ? List.of(birth, completion, vanishing) : List.of(completion, vanishing);
  }

  /** Returns u at a held wall, or else v. */
  private double drive(Measurement now) {
    return heldWall == null ? now.wallSpeed() : medium.scaled(heldWall.value(now.time()));
  }

  /** Returns the thinnest layer that the clock can follow under a drive. */
  private double resolvable(double drive, double time) {
    double tick = CLOCK_SHARE * time;
    return heldWall == null ? drive * tick : Math.sqrt(medium.diffusivity() * drive * tick);
  }

  /** A flux that draws on a seed ends it. A held wall may yet cross the melting point. */
  private double shortfall(Measurement now, double thinnest) {
    if (unborn) {
      return heldWall == null ? -now.wallSpeed() : -1;
    }
    double position = now.interfacePosition();
    if (position > 1e-3 * experiment.length()) {
      return thinnest - position;
    }
    if (heldWall != null && experiment.body().initialInterface() == 0 && drive(now) >= 0) {
      // So thin a layer follows the wall at once, and cannot freeze while that is warm.
      return -thinnest;
    }
    // A grid's error can take s below a seed, but a layer that holds heat has not frozen away.
    double energy = position + Math.max(0, now.storedHeat());
    return Math.max(thinnest, resolvable(Math.max(0, -drive(now)), now.time())) - energy;
  }

  /**
   * Returns the relative error that a step cannot avoid. Close to the melting point, a held wall's
   * temperature is mostly round-off, and a layer that it has only just grown follows every bit.
   */
  double noise(double wallTemperature, double position) {
    double excess = Math.abs(wallTemperature - medium.temperature(0));
    return excess > 0 && position < 1e-3 * experiment.length()
        ? Math.min(
            1e-4,
            Math.min(Math.ulp(wallTemperature) / excess, 1e-10 * experiment.length() / position))
        : 0;
  }

  /** A late seed starts on its steady profile, since the clock could not follow the way there. */
  private void bear(Measurement now, double[] state) {
    double drive = Math.max(0, drive(now));
    unborn = false;
    if (now.time() > 0) {
      double thickness = Math.max(experiment.initialInterface(), resolvable(drive, now.time()));
      double slope = drive / (heldWall == null ? medium.diffusivity() : thickness);
      planted = -plant.bodyAndHeaterEnergy(state);
      plant.initialize(thickness, x -> slope * (thickness - x), state);
      planted += plant.bodyAndHeaterEnergy(state);
    }
  }
}
