package org.stefan.results.internal.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stefan.api.Medium;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.validation.analysis.Analysis;
import org.stefan.validation.analysis.Decay;
import org.stefan.validation.analysis.Eigenvalue;
import org.stefan.validation.analysis.ErrorScaling;
import org.stefan.validation.analysis.SteadyError;
import org.stefan.validation.analysis.Theory;

/** The figures of an analysis. */
final class AnalysisCharts {

  private static final double SLOPE_OFFSET = 0.4;

  private final Analysis analysis;
  private final Theory theory;

  AnalysisCharts(Analysis analysis) {
    this.analysis = analysis;
    theory = analysis.theory();
  }

  List<LineChart> average(Medium medium) {
    Decay decay = analysis.decay();
    double[] time = decay.time();
    LineChart functionals =
        new LineChart("Norm and Lyapunov functionals", TimePlot.TIME, Axis.log("value", ""))
            .line("H1 norm² of u + ϑ²", time, decay.squaredNorm());
    double[] weighted = decay.weightedLyapunov();
    if (weighted.length > 0) {
      double[] bound =
          Arrays.stream(time)
              .map(t -> weighted[0] * Math.exp(-theory.guaranteedRate() * t))
              .toArray();
      functionals
          .line("V", time, decay.lyapunov())
          .line("W", time, weighted)
          .series("W(0) exp(-m t)", LineChart.Style.REFERENCE, time, bound);
    }
    return List.of(
        functionals,
        new LineChart("Average interface", TimePlot.TIME, Axis.linear("s", "m"))
            .line("s", time, decay.interfacePosition())
            .markY("optimizer", theory.optimizer()),
        new LineChart("Average heat flux at the wall", TimePlot.TIME, Axis.linear("flux", "W/m²"))
            .line("flux", time, Arrays.stream(decay.wallSpeed()).map(medium::flux).toArray()));
  }

  /** Rates span decades, so the axis is logarithmic on both sides of zero. */
  LineChart spectrum() {
    LineChart chart =
        new LineChart("Eigenvalues", Axis.signedLog("Re λ", "1/s"), Axis.linear("Im λ", "rad/s"));
    Map<String, List<Eigenvalue>> groups =
        analysis.spectrum().stream()
            .collect(
                Collectors.groupingBy(
                    root -> root.real() < 0 ? root.origin().key() : "growing",
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.forEach(
        (name, roots) ->
            chart.series(
                name,
                LineChart.Style.POINTS,
                roots.stream().mapToDouble(Eigenvalue::real).toArray(),
                roots.stream().mapToDouble(Eigenvalue::imaginary).toArray()));
    chart.markX("edge of stability", 0);
    return theory.loopGain() > 0
        ? chart.markX("guaranteed, −m/2", -theory.guaranteedRate() / 2)
        : chart;
  }

  /** Returns the errors in s and in y, or nothing if no run settled. */
  List<LineChart> scaling(ErrorScaling study) {
    if (study.runs().stream().allMatch(run -> run.residual().isEmpty())) {
      return List.of();
    }
    boolean amplitude = study.key().equals("probe.amplitude");
    String varied = amplitude ? "amplitude a" : "frequency ω";
    Axis x = Axis.log(varied, amplitude ? "m" : "rad/s");
    LineChart position = new LineChart("Error in s against " + varied, x, Axis.log("error", "m"));
    LineChart output = new LineChart("Error in y against " + varied, x, Axis.log("error", ""));
    add(position, "|s - s*|", study, SteadyError::interfaceError);
    add(position, "residual", study, SteadyError::residual);
    add(output, "|y - y*|", study, SteadyError::outputError);
    // The claimed orders have no constants. These are the least that fit the intended swing.
    double[] values = study.runs().stream().mapToDouble(study::value).toArray();
    double[] swing = study.runs().stream().mapToDouble(SteadyError::amplitude).toArray();
    double[] lag =
        study.runs().stream()
            .mapToDouble(run -> theory.diffusivity() / (theory.length() * run.frequency()))
            .toArray();
    position.series(
        "a + α/(Lω)",
        LineChart.Style.REFERENCE,
        values,
        IntStream.range(0, values.length).mapToDouble(i -> swing[i] + lag[i]).toArray());
    output.series(
        "|H|/2 (a² + (α/(Lω))²)",
        LineChart.Style.REFERENCE,
        values,
        IntStream.range(0, values.length)
            .mapToDouble(
                i -> Math.abs(theory.hessian()) / 2 * (swing[i] * swing[i] + lag[i] * lag[i]))
            .toArray());
    if (amplitude) {
      addSlope(position, study, SteadyError::interfaceError, 1);
      addSlope(output, study, SteadyError::outputError, 2);
    } else {
      addSlope(position, study, SteadyError::residual, -1);
    }
    for (SteadyError run : study.runs()) {
      if (run.residual().isEmpty()) {
        position.markX("not settled", study.value(run));
        output.markX("not settled", study.value(run));
      }
    }
    return List.of(position, output);
  }

  /** Draws the claimed power of the varied value, a little below the errors that are held to it. */
  private static void addSlope(
      LineChart chart, ErrorScaling study, Function<SteadyError, OptionalDouble> error, int power) {
    List<SteadyError> settled =
        study.runs().stream().filter(run -> error.apply(run).orElse(0) > 0).toList();
    if (settled.size() < 2) {
      return;
    }
    double[] ends = {study.value(settled.get(0)), study.value(settled.get(settled.size() - 1))};
    double first = SLOPE_OFFSET * error.apply(settled.get(0)).orElseThrow();
    chart.series(
        "slope " + power,
        LineChart.Style.REFERENCE,
        ends,
        new double[] {first, first * Math.pow(ends[1] / ends[0], power)});
  }

  private static void add(
      LineChart chart,
      String name,
      ErrorScaling study,
      Function<SteadyError, OptionalDouble> error) {
    chart.series(
        name,
        LineChart.Style.LINE_AND_POINTS,
        study.runs().stream().mapToDouble(study::value).toArray(),
        study.runs().stream().mapToDouble(run -> error.apply(run).orElse(Double.NaN)).toArray());
  }
}
