package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.api.internal.PartContracts;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.internal.Keys;

/** A scenario as a periodic system: its period, the runs made of it, and what rules that out. */
final class TrueLoop {
  private static final List<String> NOISES =
      List.of(
          "conditions.output_noise", "conditions.interface_noise", "conditions.temperature_noise");
  private static final Pattern OF_TIME = Pattern.compile("\\bt\\b|\\btime\\b");
  private static final double FINE_TOLERANCE = 1e-11;
  private static final String GAIN = "controller.gain";

  /** A period of the fine map that takes more steps than this is as good as lost. */
  private static final int FINE_STEPS = 10_000;

  private static final int STEPS_PER_PERIOD = 400;

  /** The grid over the past grows with this, and so does the number of slow modes. */
  private static final int LONGEST_MEMORY = 100;

  final Simulation given;
  final List<String> notes = new ArrayList<>();
  final double period;

  /** The scenario without its noise. */
  final Scenario scenario;

  private final Stefan stefan;

  /** The same with every default filled in, on a solver that can be differenced. */
  private final Scenario smooth;

  /** Throws {@link NoOrbit} for a loop that cannot be treated. */
  TrueLoop(Stefan stefan, Scenario original) {
    this.stefan = stefan;
    Simulation noisy = stefan.prepare(original);
    Scenario quiet = original.without("sweep").without("measured");
    for (String key : NOISES) {
      if (Keys.number(noisy.scenario(), key).orElse(0) > 0) {
        quiet = quiet.with(key, 0);
        notes.add("The periodic loop is without " + key + ": a noisy loop has no orbit.");
      }
    }
    scenario = quiet.without("run.output_every");
    given = stefan.prepare(scenario);
    period = given.probePeriod();
    requireContinuous();
    smooth = smooth();
  }

  private void requireContinuous() {
    Scenario resolved = given.scenario();
    Run run = given.start();
    for (Service<?> service : Service.all()) {
      if (Double.isFinite(PartContracts.periodOf(run.part(service).orElse(null)))) {
        String type = resolved.get(service.section() + ".type").orElse("");
        throw new NoOrbit(
            "the "
                + service.section()
                + " '"
                + type
                + "' is sampled, and its memory is hidden in its fields");
      }
    }
    for (String key : resolved.keys()) {
      if (key.equals("conditions.sample_period") || key.startsWith("trigger.")) {
        throw new NoOrbit(
            key + " holds the command between times that do not keep step with the period");
      }
    }
    if (resolved.get("probe.decay_rate").isPresent()) {
      throw new NoOrbit(
          "probe.decay_rate makes each period unlike the last; analyse moving-boundary at a fixed amplitude");
    }
    if (run.part(Service.MAP).filter(map -> map.drifts()).isPresent()) {
      throw new NoOrbit("the map drifts with time");
    }
    if (period == 0) {
      throw new NoOrbit(
          "nothing oscillates: there is no probe, and the law makes no swing of its own");
    }
    if (!run.ended() && PeriodMap.memoryOf(run.dynamics()).memory() > LONGEST_MEMORY * period) {
      throw new NoOrbit("its delay is longer than " + LONGEST_MEMORY + " periods");
    }
  }

  private Scenario smooth() {
    Scenario own = given.scenario().without("integrator").without("run.output_every");
    if (isSmooth(given)) {
      return own;
    }
    String solver =
        "the solver '" + own.get("solver.type").orElse("") + "' has corners in its rates";
    try {
      Simulation standard = stefan.prepare(own.without("solver"));
      if (isSmooth(standard)) {
        notes.add("The orbit is that of the default solver: " + solver + ".");
        return standard.scenario().without("integrator").without("run.output_every");
      }
    } catch (InvalidScenarioException e) {
      throw new NoOrbit(
          solver + ", and the default one is refused: " + e.problems().get(0).message());
    }
    throw new NoOrbit(solver);
  }

  private static boolean isSmooth(Simulation simulation) {
    return Double.isInfinite(
        simulation.start().part(Service.SOLVER).orElseThrow().highestOrderInTime());
  }

  double initialInterface() {
    return Keys.number(given.scenario(), "plant.initial_interface").orElse(0);
  }

  boolean startsCold() {
    return stefan.prepare(cold()).scenario().toYaml().equals(given.scenario().toYaml());
  }

  Scenario cold() {
    return AverageSystem.cold(scenario, given.medium());
  }

  /** Returns the loop at rest at a position, with the states of a {@link PeriodMap}. */
  Simulation resting(double position) {
    return stefan.prepare(
        AverageSystem.cold(smooth, given.medium()).with("plant.initial_interface", position));
  }

  /** Starts a scenario that may last so many periods. */
  Run start(Scenario start, int periods) {
    return stefan.prepare(lasting(start, periods)).start();
  }

  /** Returns the map at the default tolerance, for runs of up to so many periods. */
  PeriodMap roughMap(int periods) {
    return map(lasting(smooth, periods));
  }

  /** Returns the map at a tolerance that bears differencing. It reaches past the scenario's end. */
  PeriodMap fineMap() {
    return map(
        lasting(smooth, ownPeriods())
            .with("integrator.tolerance", FINE_TOLERANCE)
            .with("run.max_steps", FINE_STEPS));
  }

  /** Returns the same loop with a share of its gain, if it has one. */
  Optional<TrueLoop> weakened(double share) {
    return Keys.number(given.scenario(), GAIN).stream()
        .mapToObj(gain -> new TrueLoop(stefan, scenario.with(GAIN, share * gain)))
        .findFirst();
  }

  int ownPeriods() {
    return (int) Math.min(1e6, Math.ceil(given.duration() / period));
  }

  private Scenario lasting(Scenario other, int periods) {
    int all = periods + 2 * LONGEST_MEMORY + 4;
    return other
        .with("run.duration", all * period)
        .with("run.output_every", period)
        .with(
            "run.max_steps",
            (int)
                Math.min(
                    2e9, (double) STEPS_PER_PERIOD * all + forcedStepRate(other) * all * period));
  }

  /** Returns the steps a second that the scenario's own integrator must take, with room. */
  private static double forcedStepRate(Scenario other) {
    return 2
        / Math.min(
            Keys.number(other, "integrator.step").orElse(Double.POSITIVE_INFINITY),
            Keys.number(other, "integrator.max_step").orElse(Double.POSITIVE_INFINITY));
  }

  /** A front that is yet to be born would wait in every state that it is given. */
  private PeriodMap map(Scenario other) {
    Scenario born =
        initialInterface() > 0
            ? other
            : other.with("plant.initial_interface", given.length() / 100);
    return new PeriodMap(stefan.prepare(born), period);
  }

  /** Says that the loop is not the same in each period, and names what may be to blame. */
  NoOrbit changesAt(double time) {
    List<String> suspects =
        given.scenario().keys().stream()
            .filter(key -> OF_TIME.matcher(given.scenario().get(key).orElse("")).find())
            .toList();
    return new NoOrbit(
        (suspects.isEmpty()
                ? "one of its parts changes"
                : String.join(" and ", suspects) + " changes it")
            + " with time, so the period at t = "
            + Numbers.brief(time)
            + " s is not like the first");
  }
}
