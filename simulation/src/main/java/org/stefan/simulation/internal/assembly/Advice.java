package org.stefan.simulation.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.stefan.api.Controller;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.Optimum;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.settings.Settings;

/** Checks that need several parts at once. */
final class Advice {
  private Advice() {}

  /** Returns warnings about a scenario that will run, but probably not as meant. */
  static List<Problem> on(RunParts parts, Settings settings) {
    Document document = settings.document;
    List<Problem> warnings = new ArrayList<>();
    Experiment experiment = parts.experiment();
    Optimum optimum = parts.optimum();
    Controller.Goal goal = parts.controller().goal();
    if (optimum != null && goal != Controller.Goal.NONE) {
      if (optimum.kind() != goal) {
        warnings.add(
            Problems.at(
                document,
                given(settings, "controller.gain", "controller.type"),
                "the sign does not fit the map: the controller seeks a "
                    + word(goal)
                    + ", but the map has a "
                    + word(optimum.kind())));
      }
      double position = optimum.position(0);
      if (position <= 0 || position + parts.probe().initialAmplitude() >= experiment.length()) {
        warnings.add(
            Problems.at(
                document,
                given(settings, "map.optimizer", "map.type"),
                "the extremum at "
                    + Numbers.brief(position)
                    + " m, with the probe's swing, is not inside the bar of "
                    + Numbers.brief(experiment.length())
                    + " m"));
      }
    }
    if (experiment.initialProfile().value(0) < 0) {
      warnings.add(
          Problems.at(
              document,
              given(settings, "plant.initial_temperature", "plant.initial_profile"),
              "the "
                  + (experiment.medium().freezing() ? "solid starts above" : "liquid starts below")
                  + " the melting temperature, "
                  + Numbers.brief(experiment.medium().temperature(0))));
    }
    warnings.addAll(HeaterAdvice.on(parts, settings));
    return warnings;
  }

  /** Refuses a run that is sure to need more steps than it may take. */
  static void refuseEndless(RunParts parts, Settings settings) {
    refuseTinyStep(parts, settings);
    double period = Arrays.stream(parts.samplePeriods()).min().orElse(Double.POSITIVE_INFINITY);
    if (parts.probePeriod() > 0) {
      period = Math.min(period, parts.probePeriod());
    }
    double periods = parts.experiment().duration() / period;
    if (periods > Integer.MAX_VALUE
        || (periods > parts.maxSteps() && !settings.has("run.max_steps"))) {
      settings.refuse(
          "run.duration",
          "spans "
              + Numbers.brief(periods)
              + " probing, noise or sampling periods, more than the "
              + parts.maxSteps()
              + " steps of run.max_steps");
    }
  }

  /** A lower run.max_steps than the usual one is taken as a wish to stop early. */
  private static void refuseTinyStep(RunParts parts, Settings settings) {
    int most = Math.max(parts.maxSteps(), Sections.USUAL_MAX_STEPS);
    for (Parameter<?> parameter : settings.declared().getOrDefault("integrator", List.of())) {
      String key = "integrator." + parameter.name();
      if (List.of("step", "max_step").contains(parameter.name())
          && settings.has(key)
          && settings.find("integrator", parameter).orElse(null) instanceof Double step
          && parts.experiment().duration() / step > most) {
        settings.refuse(
            key,
            "would take "
                + Numbers.brief(parts.experiment().duration() / step)
                + (" steps to reach run.duration, more than " + most)
                + "; lengthen it, shorten the run, or raise run.max_steps");
      }
    }
  }

  /** A key of another type is not to blame. */
  private static String given(Settings settings, String key, String otherwise) {
    return settings.uses(key) ? key : otherwise;
  }

  private static String word(Controller.Goal goal) {
    return goal.name().toLowerCase(Locale.ROOT);
  }
}
