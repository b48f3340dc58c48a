package org.stefan.bridge.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.run.SummaryFields;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.tasks.Scale;

/** A run that the client steps by hand, with the snapshots that it still holds. */
final class SteppedRun {
  private final Stefan stefan;
  private final Scenario scenario;
  private final Simulation simulation;
  private final Run run;
  private final Readings readings;
  private final Map<Long, Run.Snapshot> snapshots = new HashMap<>();

  SteppedRun(Stefan stefan, Scenario scenario) {
    this.stefan = stefan;
    this.scenario = scenario;
    simulation = stefan.prepare(scenario);
    run = simulation.start();
    readings = new Readings(Jobs.isEstimated(simulation));
  }

  Map<String, Object> describe(Request request) {
    Findings findings = Scenarios.findings(simulation, request);
    Map<String, Object> reply = Replies.advice(findings, List.of(), List.of());
    reply.put("length", simulation.length());
    reply.put("duration", simulation.duration());
    reply.put("output_every", simulation.outputEvery());
    reply.put("probe_period", simulation.probePeriod());
    reply.put(
        "keys",
        Stream.concat(
                simulation.columns().stream().map(Column::key),
                simulation.signals().stream().map(SignalInfo::key))
            .toList());
    return reply;
  }

  /** Runs until a time, and returns the readings, the time, and 1 if the run has ended. */
  double[] advanceTo(double time) {
    if (!run.ended()) {
      run.advanceTo(time);
    }
    double[] values;
    try {
      values = readings.of(run.measurement(), run.estimate(), 2);
    } catch (RuntimeException e) {
      if (!run.ended()) {
        throw e;
      }
      // What ended the run also stops its measurement, and the summary names it.
      values = new double[Readings.SCALARS.size() + 4];
      Arrays.fill(values, Double.NaN);
    }
    values[values.length - 2] = run.time();
    values[values.length - 1] = run.ended() ? 1 : 0;
    return values;
  }

  void command(double speed) {
    run.command(speed);
  }

  void forget(long snapshot) {
    snapshots.remove(snapshot);
  }

  Map<String, Object> answer(Request request) {
    switch (request.verb) {
      case "release" -> run.release();
      case "save" -> snapshots.put(request.whole("snapshot"), run.save());
      case "restore" -> run.restore(snapshot(request.whole("snapshot")));
      default -> {
        return look(request);
      }
    }
    return Json.map("time", run.time());
  }

  private Map<String, Object> look(Request request) {
    return switch (request.verb) {
      case "measure" -> Readings.measure(run.measurement(), request);
      case "column" -> Readings.values(run.sample().get(request.text("name")));
      case "temperature" -> Readings.at(request, run.sample()::temperature);
      case "summary" ->
          Json.map("summary", SummaryFields.json(run.summary(), Provenance.of(stefan)));
      case "curvature" -> Readings.values(curvature());
      default -> throw new IllegalStateException("the engine cannot " + request.verb);
    };
  }

  private Run.Snapshot snapshot(long number) {
    Run.Snapshot snapshot = snapshots.get(number);
    if (snapshot == null) {
      throw new IllegalArgumentException("the snapshot is of another run");
    }
    return snapshot;
  }

  /** Returns the map's curvature at its extremum, or 0 if it has no curved one. */
  private double curvature() {
    try {
      return Scale.of(stefan, scenario).curvature();
    } catch (InvalidScenarioException e) {
      return 0;
    }
  }
}
