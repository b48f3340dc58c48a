package org.stefan.bridge.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stefan.results.Comparison;
import org.stefan.results.Destination;
import org.stefan.results.Export;
import org.stefan.results.ResumableSweep;
import org.stefan.results.RunFiles;
import org.stefan.results.Saved;
import org.stefan.results.Scoring;
import org.stefan.results.internal.request.Limits;
import org.stefan.simulation.Column;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.Tier;

/** The work that runs to its end. Each writes the files of its command, for the client to read. */
record Jobs(Stefan stefan, Scenarios scenarios, Request request, ClientLaw law) {

  Map<String, Object> run() {
    RunFiles files =
        RunFiles.of(stefan, scenarios.posed(stefan, request))
            .exporting(Export.NPZ)
            .exportPoints(request.count("points", 2, Limits.MOST_POINTS));
    Simulation simulation = files.simulation();
    RunFiles chosen = request.has("check") ? files : files.withoutCheck();
    Saved<Summary> saved = request.has("law") ? runLaw(files) : chosen.run(destination());
    List<String> remarks = saved.succeeded() ? List.of() : List.of(saved.verdict());
    return Replies.saved(saved, Scenarios.findings(simulation, request), remarks);
  }

  /** The error is not estimated: that would call the law for a second run, during the first. */
  private Saved<Summary> runLaw(RunFiles files) {
    Simulation simulation = files.simulation();
    if (!simulation.columns().contains(Column.COMMAND)) {
      throw new IllegalArgumentException("plant.wall_temperature holds the wall: it takes no law");
    }
    law.setEstimated(isEstimated(simulation));
    return files.record(
        destination(),
        watchers -> {
          Summary summary = simulation.run(watchers);
          law.runEnded();
          return summary;
        });
  }

  Map<String, Object> compare() {
    Map<String, Scenario> all = Scenarios.all(request);
    int seeds = request.count("seeds", Integer.MIN_VALUE, Integer.MAX_VALUE);
    Comparison checked = Comparison.of(stefan, all, request.varied(), seeds);
    Comparison comparison = request.has("law") ? checked.withoutCheck() : checked;
    tellOfEstimator(all.values().stream());
    Saved<?> saved = comparison.run(destination(), share -> law.runEnded());
    return Replies.saved(saved, comparison.findings(), List.of());
  }

  Map<String, Object> score() {
    Scenario scenario = Scenarios.only(request);
    List<Tier> named = request.all("tier").stream().map(Tasks::tier).toList();
    List<Tier> tiers = named.isEmpty() ? List.of(Tier.values()) : named;
    int perTier =
        request.has("tasks")
            ? request.count("tasks", 1, Limits.MOST_TASKS_PER_TIER)
            : Tasks.PER_TIER;
    Scoring scoring =
        Scoring.of(stefan)
            .tasks(tiers, perTier, request.whole("seed"))
            .laws(scenario, request.varied())
            .rivals(request.all("rival"));
    Findings findings = scoring.findings();
    Task first = Tasks.task(tiers.get(0), 1, Tasks.SEED).on(scenarios.scale(stefan, scenario));
    tellOfEstimator(Stream.of(first.scenario(scenario)));
    return Replies.saved(scoring.run(destination(), share -> law.runEnded()), findings, List.of());
  }

  Map<String, Object> sweep() {
    int threads =
        request.has("threads")
            ? request.count("threads", 1, Limits.MOST_THREADS)
            : Runtime.getRuntime().availableProcessors();
    try (ResumableSweep sweep =
        ResumableSweep.open(stefan, Scenarios.only(request), destination(), threads)) {
      return Replies.saved(sweep.finish(done -> {}), sweep.findings(), sweep.remarks());
    }
  }

  /** Looks at the first of the varied settings: the engine has checked them all by now. */
  private void tellOfEstimator(Stream<Scenario> given) {
    if (request.has("law")) {
      law.setEstimated(
          request.varied().containsKey("estimator.type")
              || given.map(this::firstMix).map(stefan::prepare).anyMatch(Jobs::isEstimated));
    }
  }

  private Scenario firstMix(Scenario scenario) {
    Scenario mix = scenario;
    for (Map.Entry<String, List<String>> one : request.varied().entrySet()) {
      boolean ownLaw =
          one.getKey().equals("controller.type") && one.getValue().contains(ClientParts.LAW);
      mix = ownLaw ? mix : mix.set(one.getKey() + "=" + one.getValue().get(0));
    }
    return mix;
  }

  static boolean isEstimated(Simulation simulation) {
    return simulation.columns().contains(Column.GRADIENT);
  }

  private Destination destination() {
    Destination destination =
        Destination.of(Path.of(request.text("out"))).named(String.join(", ", request.all("name")));
    return request.has("overwrite") ? destination.overwriting() : destination;
  }
}
