package org.stefan.results.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Words;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/** A run's result in a few readable lines, for the terminal and the report alike. */
public record Account(Simulation simulation, Summary summary) {
  /** Places are told apart from this share of the bar on, as in settling. */
  public static final double NEAR = 0.01;

  /** Returns a sentence or two on how the run ended. */
  public String verdict() {
    if (summary.outcome() != Outcome.COMPLETED) {
      return "Ended early (" + summary.outcome().key() + "): " + summary.reason() + ".";
    }
    String completed = "Completed " + value(Metric.END_TIME);
    OptionalDouble optimizer = simulation.optimizer(simulation.duration());
    if (optimizer.isEmpty()) {
      return completed + ": the interface ends at " + value(Metric.FINAL_INTERFACE) + ".";
    }
    String where =
        (betterPlace().isPresent() ? "the local optimizer, " : "the optimizer, ")
            + metres(optimizer.getAsDouble());
    String better =
        betterPlace().map(place -> " The map is better at " + metres(place) + ".").orElse("");
    if (has(Metric.SETTLING_TIME)) {
      return completed
          + ": the interface settled at "
          + where
          + ", after "
          + value(Metric.SETTLING_TIME)
          + "."
          + better;
    }
    double mean = summary.find(Metric.MEAN_INTERFACE).orElse(Double.NaN);
    String trapped =
        extrema().stream()
            .filter(
                place ->
                    Math.abs(place - mean) < NEAR * simulation.length()
                        && Math.abs(place - optimizer.getAsDouble()) > NEAR * simulation.length())
            .findFirst()
            .map(place -> " It ends at another extremum of the map, " + metres(place) + ".")
            .orElse("");
    return completed + ": the interface has not settled at " + where + "." + trapped + better;
  }

  /** Returns where the map is better than at the optimizer, if it is anywhere. */
  Optional<Double> betterPlace() {
    double optimizer = simulation.optimizer(simulation.duration()).orElse(Double.NaN);
    return extrema().stream()
        .findFirst()
        .filter(best -> Math.abs(best - optimizer) > NEAR * simulation.length());
  }

  private List<Double> extrema() {
    return simulation.extrema(simulation.duration());
  }

  private static String metres(double length) {
    return Words.quantity(length, "m");
  }

  /** Returns pairs of a topic and what there is to say on it. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    if (!has(Metric.MAX_INTERFACE)) {
      return lines;
    }
    boolean probed = simulation.probePeriod() > 0;
    lines.add(
        List.of(
            "interface",
            "ends at "
                + value(Metric.FINAL_INTERFACE)
                + "; the farthest it got is "
                + value(Metric.MAX_INTERFACE)));
    if (probed && summary.get(Metric.END_TIME) >= 10 * simulation.probePeriod()) {
      lines.add(
          List.of(
              "probing",
              "in the last ten periods it swings "
                  + value(Metric.INTERFACE_AMPLITUDE)
                  + " each way about "
                  + value(Metric.MEAN_INTERFACE)));
    }
    if (has(Metric.MEAN_OUTPUT)) {
      lines.add(
          List.of(
              "output",
              (probed ? "averages " : "ends at ")
                  + value(Metric.MEAN_OUTPUT)
                  + "; the optimum is "
                  + Numbers.brief(simulation.optimum(summary.get(Metric.END_TIME)).orElseThrow())));
    }
    lines.add(
        List.of(
            phase(),
            positive(Metric.SUPERCOOLED_TIME)
                ? "was "
                    + wrongSide()
                    + " for "
                    + share(
                        Metric.SUPERCOOLED_TIME, Metric.SUPERCOOLING, Metric.AVERAGE_SUPERCOOLING)
                : "was never " + wrongSide()));
    lines.add(
        List.of(
            "retreat",
            positive(Metric.RECEDING_TIME)
                ? "the interface moved back for "
                    + share(Metric.RECEDING_TIME, Metric.RECESSION, Metric.AVERAGE_RECESSION)
                : "the interface never moved back"));
    if (positive(Metric.SUPERHEATING)) {
      lines.add(
          List.of(
              "ahead",
              "beyond the front, the material passed its melting point by up to "
                  + value(Metric.SUPERHEATING)
                  + " without changing phase"));
    }
    misfits().ifPresent(misfits -> lines.add(List.of("measured", misfits)));
    if (has(Metric.UPDATES)) {
      lines.add(
          List.of(
              "command", "was set " + Words.count((long) summary.get(Metric.UPDATES)) + " times"));
    }
    new EventMarks(summary).sentence().ifPresent(events -> lines.add(List.of("events", events)));
    lines.add(
        List.of(
            "numerics",
            Words.count((long) summary.get(Metric.STEPS))
                + " time steps; "
                + (has(Metric.INTERFACE_ERROR)
                    ? "estimated error in the interface "
                        + Words.quantity(rough(Metric.INTERFACE_ERROR), "m")
                        + "; "
                    : "")
                + "relative error in the heat balance "
                + Numbers.brief(rough(Metric.ENERGY_ERROR))));
    return lines;
  }

  /**
   * Returns a warning for each way in which the run left what the model describes of a real bar.
   */
  List<String> invalidities() {
    List<String> warnings = new ArrayList<>();
    if (positive(Metric.SUPERHEATING)) {
      warnings.add(
          "Beyond the front, the material passed its melting point by up to "
              + value(Metric.SUPERHEATING)
              + ". A real bar would form a second front there. The model has only one, so an experiment may differ from this run.");
    }
    if (positive(Metric.SUPERCOOLED_TIME)) {
      warnings.add(
          "Part of the "
              + phase()
              + " was up to "
              + value(Metric.SUPERCOOLING)
              + " "
              + wrongSide()
              + ". A real "
              + phase()
              + " could start to "
              + (simulation.medium().freezing() ? "melt" : "freeze")
              + " there. The model keeps it "
              + phase()
              + ", so an experiment may differ from this run.");
    }
    return warnings;
  }

  private Optional<String> misfits() {
    List<String> gaps = new ArrayList<>();
    if (has(Metric.MISFIT)) {
      gaps.add(value(Metric.MISFIT) + " in the interface");
    }
    if (has(Metric.WALL_MISFIT)) {
      gaps.add(value(Metric.WALL_MISFIT) + " at the wall");
    }
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the run differs from the data by "
                + String.join(" and ", gaps)
                + " (root mean square)");
  }

  private String phase() {
    return simulation.medium().freezing() ? "solid" : "liquid";
  }

  private String wrongSide() {
    return (simulation.medium().freezing() ? "above" : "below") + " its melting point";
  }

  /** Says for how long and by how much, and what is left of that in the mean over a period. */
  private String share(Metric time, Metric depth, Metric meanDepth) {
    String averaged = positive(meanDepth) ? value(meanDepth) : "none";
    return value(time)
        + " in all, by up to "
        + value(depth)
        + (simulation.probePeriod() > 0 && has(meanDepth)
            ? " (" + averaged + " with the probing averaged out)"
            : "");
  }

  /** An estimate of an error is good for two digits. */
  private double rough(Metric metric) {
    return new BigDecimal(summary.find(metric).orElse(0), new MathContext(2)).doubleValue();
  }

  private boolean positive(Metric metric) {
    return summary.find(metric).orElse(0) > 0;
  }

  private boolean has(Metric metric) {
    return summary.find(metric).isPresent();
  }

  /** Returns a metric with its unit. */
  String value(Metric metric) {
    return has(metric) ? Words.quantity(summary.get(metric), metric.unit()) : "none";
  }
}
