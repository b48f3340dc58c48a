package org.stefan.results.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.report.Words;
import org.stefan.results.internal.run.Account;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.simulation.Simulation;
import org.stefan.validation.analysis.Eigenvalue;
import org.stefan.validation.analysis.Multiplier;
import org.stefan.validation.analysis.Orbit;
import org.stefan.validation.analysis.PeriodicLoop;
import org.stefan.validation.analysis.PeriodicLoop.Status;
import org.stefan.validation.analysis.Reach;

/** The true periodic loop in words and figures. */
public record OrbitReport(PeriodicLoop loop, Simulation simulation) {
  private static final int CIRCLE_POINTS = 180;

  /** Returns whether the orbit is unstable, or the scenario's start does not lead to it. */
  public boolean failed() {
    return loop.status() == Status.UNSTABLE || loop.status() == Status.OUT_OF_REACH;
  }

  /** Returns what was found, in a sentence or two. */
  public String verdict() {
    String orbit =
        loop.notes().stream().anyMatch(note -> note.contains("noise"))
            ? "Without noise, the true loop's orbit is "
            : "The true loop's orbit is ";
    String largest =
        loop.orbit().map(found -> " (largest multiplier " + modulus(found) + ")").orElse("");
    return switch (loop.status()) {
          case REACHED ->
              orbit + "stable" + largest + ", and this start joins it " + joining() + ".";
          case OUT_OF_REACH ->
              orbit + "stable" + largest + ", but this start is outside its reach. " + remedy();
          case NEUTRAL ->
              orbit + "neutral" + largest + ": the loop neither returns to it nor leaves it.";
          case UNSTABLE -> orbit + "unstable" + largest + ": no start stays on it.";
          case NOT_FOUND ->
              "No orbit of the true loop was found, and there may be none inside the bar: "
                  + loop.reason()
                  + ".";
          case NOT_TREATED -> "The true loop's orbit is not analysed: " + loop.reason() + ".";
        }
        + (missesOptimizer()
            ? " The orbit's mean is " + metres(Math.abs(miss())) + " from the optimizer."
            : "");
  }

  /** Shows enough digits to tell it from 1. */
  private static String modulus(Orbit orbit) {
    double modulus = orbit.multipliers().get(0).modulus();
    return Math.abs(modulus - 1) < 1e-3
        ? Numbers.exact(Math.rint(modulus * 1e8) / 1e8)
        : Numbers.brief(modulus);
  }

  private String joining() {
    double time = loop.joinTime().orElseThrow();
    return "by "
        + Words.quantity(time, "s")
        + (time > simulation.duration() ? ", after the run's end" : "");
  }

  private String remedy() {
    Reach reach = loop.reach().orElseThrow();
    if (!reach.ownStarts().isEmpty()) {
      return "It is reached from a plant.initial_interface of " + spans(reach.ownStarts()) + ".";
    }
    return reach.coldStarts().isEmpty()
        ? "No start that was tried reaches it; on the orbit, the front may be moved "
            + displacement(reach)
            + "."
        : "With the layer at the melting point, it is reached from a plant.initial_interface of "
            + spans(reach.coldStarts())
            + ".";
  }

  private double miss() {
    OptionalDouble optimizer = simulation.optimizer(0);
    return optimizer.isEmpty()
        ? 0
        : loop.orbit().map(orbit -> orbit.meanInterface() - optimizer.getAsDouble()).orElse(0.0);
  }

  boolean missesOptimizer() {
    return Math.abs(miss()) > Account.NEAR * simulation.length();
  }

  private static String metres(double length) {
    return Words.quantity(length, "m");
  }

  private static String spans(List<Reach.Interval> intervals) {
    return intervals.isEmpty()
        ? "none of those tried reaches it"
        : intervals.stream()
            .map(one -> Words.range(one.low(), one.high(), "m"))
            .collect(Collectors.joining(", or "));
  }

  private static String displacement(Reach reach) {
    return "back by "
        + metres(Math.abs(reach.displacement().low()))
        + " or forward by "
        + metres(reach.displacement().high());
  }

  private List<List<String>> topics() {
    List<List<String>> topics = new ArrayList<>();
    loop.orbit()
        .ifPresent(
            orbit -> {
              topics.add(
                  List.of(
                      "orbit",
                      "s = "
                          + metres(orbit.meanInterface())
                          + " ± "
                          + metres(orbit.swing())
                          + ", with a period of "
                          + Words.quantity(orbit.period(), "s")));
              topics.add(
                  List.of(
                      "multipliers",
                      orbit.multipliers().stream()
                          .filter(one -> one.imaginary() >= 0)
                          .limit(4)
                          .map(OrbitReport::text)
                          .collect(Collectors.joining(", "))));
            });
    if (loop.status() == Status.OUT_OF_REACH) {
      topics.add(List.of("this start", loop.reason()));
    }
    loop.reach()
        .ifPresent(
            reach -> {
              topics.add(List.of("own starts", spans(reach.ownStarts())));
              topics.add(List.of("cold starts", spans(reach.coldStarts())));
              topics.add(
                  List.of("leeway", "on the orbit, the front may be moved " + displacement(reach)));
            });
    return topics;
  }

  private static String text(Multiplier one) {
    return Numbers.brief(one.real())
        + (one.imaginary() == 0 ? "" : " ± " + Numbers.brief(one.imaginary()) + "i");
  }

  /** Returns the findings as lines for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (loop.orbit().isPresent()) {
      lines.add("The true loop");
      topics().forEach(pair -> lines.add("  %-11s  %s".formatted(pair.get(0), pair.get(1))));
    }
    return lines;
  }

  /** Returns the page of the true loop alone. */
  public Report page(String name) {
    Verdict verdict =
        failed()
            ? Verdict.FAILED
            : loop.status() == Status.REACHED && !missesOptimizer()
                ? Verdict.GOOD
                : Verdict.WARNING;
    Report report = new Report("stefan analyze: " + name).verdict(verdict, verdict());
    simulation.warnings().forEach(warning -> report.warning(warning.toString()));
    loop.notes().forEach(report::warning);
    addTo(report, List.of());
    return report.collapsed("Scenario", simulation.scenario().toYaml());
  }

  /**
   * Adds the orbit's section, if there is an orbit, with the average system's spectrum beside it.
   */
  void addTo(Report report, List<Eigenvalue> spectrum) {
    if (loop.orbit().isEmpty()) {
      return;
    }
    Orbit orbit = loop.orbit().get();
    Axis time = TimePlot.TIME;
    LineChart front =
        new LineChart("Interface on the orbit", time, Axis.linear("s", "m"))
            .line("s", orbit.time(), orbit.interfacePosition());
    simulation.optimizer(0).ifPresent(optimizer -> front.markY("optimizer", optimizer));
    report
        .heading("The true loop")
        .paragraph(
            "With its probe, its estimator and its delay, the loop repeats on an orbit. In one period a small departure from it is multiplied by each Floquet multiplier, so it is stable if all lie inside the circle."
                + (spectrum.isEmpty()
                    ? ""
                    : " The average system's eigenvalues λ are drawn as exp(λ × period).")
                + loop.reach()
                    .map(
                        reach ->
                            " Starts are values of plant.initial_interface that lead to the orbit within "
                                + Words.quantity(reach.patience(), "s")
                                + ": with the scenario's own temperatures, and cold, at the melting point.")
                    .orElse(""))
        .table(List.of(), topics())
        .figures(List.of(circle(orbit, spectrum), front), 2)
        .figures(
            List.of(
                new LineChart("Flux on the orbit", time, Axis.linear("flux", "W/m²"))
                    .line("flux", orbit.time(), orbit.flux()),
                new LineChart("Wall temperature on the orbit", time, Axis.linear("T", "°C"))
                    .line("wall", orbit.time(), orbit.wallTemperature())
                    .markY("melting point", simulation.medium().temperature(0))),
            2);
  }

  private static LineChart circle(Orbit orbit, List<Eigenvalue> spectrum) {
    List<Multiplier> average =
        spectrum.stream().map(root -> Multiplier.of(root, orbit.period())).toList();
    double reach =
        Math.max(
            1,
            Math.max(
                orbit.multipliers().get(0).modulus(),
                average.isEmpty() ? 0 : average.get(0).modulus()));
    List<Multiplier> circle =
        IntStream.rangeClosed(0, CIRCLE_POINTS)
            .mapToObj(
                i ->
                    new Multiplier(
                        Math.cos(2 * Math.PI * i / CIRCLE_POINTS),
                        Math.sin(2 * Math.PI * i / CIRCLE_POINTS)))
            .toList();
    LineChart chart =
        new LineChart(
                "Floquet multipliers",
                Axis.linear("real", "").spanning(-reach, reach),
                Axis.linear("imaginary", "").spanning(-reach, reach))
            .square();
    add(chart, "unit circle", LineChart.Style.REFERENCE, circle);
    add(chart, "average system", LineChart.Style.HOLLOW_POINTS, average);
    add(chart, "true loop", LineChart.Style.POINTS, orbit.multipliers());
    return chart;
  }

  private static void add(
      LineChart chart, String name, LineChart.Style style, List<Multiplier> points) {
    if (!points.isEmpty()) {
      chart.series(
          name,
          style,
          points.stream().mapToDouble(Multiplier::real).toArray(),
          points.stream().mapToDouble(Multiplier::imaginary).toArray());
    }
  }
}
