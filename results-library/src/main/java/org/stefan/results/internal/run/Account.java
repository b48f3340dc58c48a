package org.stefan.results.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/** A run's result in a few readable lines, for the terminal and the report alike. */
public record Account(Simulation simulation, Summary summary) {
  /** Returns one sentence on how the run ended. */
  public String verdict() {
    if (summary.outcome() != Outcome.COMPLETED) {
      return "Ended early (" + summary.outcome().key() + "): " + summary.reason() + ".";
    }
    String completed = "Completed " + value(Metric.END_TIME);
    OptionalDouble optimizer = simulation.optimizer(simulation.duration());
    if (optimizer.isEmpty()) {
      return completed + ": the interface ends at " + value(Metric.FINAL_INTERFACE) + ".";
    }
    String where = "the optimizer, " + Numbers.brief(optimizer.getAsDouble()) + " m";
    return completed
        + (has(Metric.SETTLING_TIME)
            ? ": the interface settled at " + where + ", after " + value(Metric.SETTLING_TIME)
            : ": the interface has not settled at " + where)
        + ".";
  }

  /** Returns pairs of a topic and what there is to say on it. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    if (!has(Metric.MAX_INTERFACE)) {
      return lines;
    }
    boolean probed = simulation.probePeriod() > 0;
    String recent =
        probed
            ? "; over the last periods, mean "
                + value(Metric.MEAN_INTERFACE)
                + " and amplitude "
                + value(Metric.INTERFACE_AMPLITUDE)
            : "";
    lines.add(
        List.of(
            "interface",
            "ends at "
                + value(Metric.FINAL_INTERFACE)
                + ", peaks at "
                + value(Metric.MAX_INTERFACE)
                + recent));
    if (has(Metric.MEAN_OUTPUT)) {
      lines.add(
          List.of(
              "output",
              (probed ? "mean " : "")
                  + value(Metric.MEAN_OUTPUT)
                  + "; the optimum is "
                  + Numbers.brief(simulation.optimum(summary.get(Metric.END_TIME)).orElseThrow())));
    }
    lines.add(
        List.of(
            "validity",
            validity(
                Metric.SUPERCOOLING,
                Metric.SUPERCOOLED_TIME,
                Metric.RECESSION,
                Metric.RECEDING_TIME)));
    if (probed && has(Metric.AVERAGE_RECESSION)) {
      lines.add(
          List.of(
              "on average",
              validity(
                  Metric.AVERAGE_SUPERCOOLING,
                  Metric.AVERAGE_SUPERCOOLED_TIME,
                  Metric.AVERAGE_RECESSION,
                  Metric.AVERAGE_RECEDING_TIME)));
    }
    lines.add(
        List.of(
            "numerics",
            (long) summary.get(Metric.STEPS)
                + " steps; relative energy error "
                + value(Metric.ENERGY_ERROR)));
    return lines;
  }

  /** Returns a warning if the run left the range in which the model describes a real bar. */
  Optional<String> invalidity() {
    if (summary.find(Metric.SUPERCOOLED_TIME).orElse(0) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "The model has no second phase to form at the wall, and nothing is clipped: "
            + validity(
                Metric.SUPERCOOLING,
                Metric.SUPERCOOLED_TIME,
                Metric.RECESSION,
                Metric.RECEDING_TIME)
            + ".");
  }

  private String validity(Metric depth, Metric coldTime, Metric retreat, Metric retreatTime) {
    String wrong = simulation.medium().freezing() ? "superheated" : "supercooled";
    return (summary.get(coldTime) > 0
            ? wrong + " for " + value(coldTime) + ", by up to " + value(depth)
            : "never " + wrong)
        + (summary.get(retreatTime) > 0
            ? "; the front recedes for " + value(retreatTime) + ", by up to " + value(retreat)
            : "; the front never recedes");
  }

  private boolean has(Metric metric) {
    return summary.find(metric).isPresent();
  }

  /** Returns a metric with its unit. */
  String value(Metric metric) {
    return has(metric)
        ? (Numbers.brief(summary.get(metric)) + " " + metric.unit()).strip()
        : "none";
  }
}
