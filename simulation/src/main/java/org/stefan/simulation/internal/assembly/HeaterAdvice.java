package org.stefan.simulation.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Body;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Observation;
import org.stefan.api.Service;
import org.stefan.api.internal.Rest;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.Optimum;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.model.Safety;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.Settings;

/** Warnings for an actuator that cannot draw the front back, and for the safety filter. */
final class HeaterAdvice {
  private HeaterAdvice() {}

  static List<Problem> on(RunParts parts, Settings settings) {
    List<Problem> warnings = new ArrayList<>();
    Conditions conditions = parts.conditions();
    Medium medium = parts.experiment().medium();
    double floor = Math.min(medium.speed(conditions.minFlux()), medium.speed(conditions.maxFlux()));
    if (conditions.safety().isPresent()) {
      floor = Math.max(0, floor);
      checkLimit(parts, conditions.safety().get(), floor, settings, warnings);
    }
    if (floor >= 0 && parts.probe().frequency() > 0) {
      checkProbe(parts, floor, settings, warnings);
    }
    return warnings;
  }

  private static void checkLimit(
      RunParts parts, Safety safety, double floor, Settings settings, List<Problem> warnings) {
    Body body = parts.experiment().body();
    double[] state = new double[parts.plant().stateSize()];
    parts
        .plant()
        .initialize(
            parts.experiment().initialInterface(), parts.experiment().initialProfile(), state);
    String fault = "";
    if (parts.plant().nearEnergy(state)
        > body.geometry().volume(safety.maxInterface()) * (1 + 1e-9)) {
      fault = "the start already holds enough heat to pass it";
    } else if (loss(parts, safety.maxInterface()) < floor) {
      fault = "the surroundings and the least flux drive the front on there";
    }
    if (parts.conditions().assumedDelay() < parts.experiment().delay()) {
      fault = "conditions.assumed_delay leaves out some of the heat in flight";
    }
    if (!fault.isEmpty()) {
      warnings.add(
          Problems.at(settings.document, "safety.max_interface", "may not be kept: " + fault));
    }
  }

  private static void checkProbe(
      RunParts parts, double floor, Settings settings, List<Problem> warnings) {
    Optimum optimum = parts.optimum();
    double length = parts.experiment().length();
    double depth = optimum == null ? parts.experiment().initialInterface() : optimum.position(0);
    depth = Math.max(0, Math.min(length, depth));
    double spare = loss(parts, depth) - floor;
    double frequency = parts.probe().frequency();
    double largest =
        Rest.largestSwing(spare, frequency, depth, parts.experiment().medium().diffusivity());
    if (parts.probe().initialAmplitude() <= largest) {
      return;
    }
    String advice =
        spare > 0
            ? "is too large for a heater that cannot cool: the loss draws the front back by at most "
                + Numbers.brief(largest)
                + " m at this frequency and s = "
                + Numbers.brief(depth)
                + " m. A larger swing is clipped, and the front ends too deep"
            : "needs a loss to draw the front back, as the heater cannot cool. There is none, so the"
                + " front only advances; controller.type phase-safe is made for that";
    String key = settings.uses("probe.amplitude") ? "probe.amplitude" : Service.PROBE + ".type";
    warnings.add(Problems.at(settings.document, key, advice));
  }

  /** Returns the speed v that holds the front still at the end of the run. */
  private static double loss(RunParts parts, double depth) {
    Body body = parts.experiment().body();
    Medium medium = body.medium();
    double time = parts.experiment().duration();
    double flux =
        body.frontFlux().map(curve -> curve.value(time)).orElse(0.0) * body.geometry().area(depth);
    if (body.sideLoss().isPresent()) {
      Body.SideLoss side = body.sideLoss().get();
      double exposed = body.geometry().volume(body.farPhase().isPresent() ? body.length() : depth);
      flux += side.coefficient() * exposed * (side.ambient().value(time) - medium.temperature(0));
    }
    Rest rest = new Rest(body);
    rest.solve(time, depth, 1, 1);
    Observation steady = new Observation();
    rest.givenLosses(time, -medium.speed(flux), 0, steady);
    return steady.loss();
  }
}
