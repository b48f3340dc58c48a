package org.stefan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.Scoring;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.score.Rivals;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.Tier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stefan score}. */
@Command(
    description = "Runs a scenario's law on the standard tasks, beside the built-in laws.",
    footer = {
      "%nExamples:",
      "  stefan score scenario.yaml --plugin MyLaw.java",
      "  stefan score scenario.yaml --plugin MyLaw.java --replay far-start-3",
      "  stefan score --vary estimator.type=washout,least-squares --rivals none",
      "  stefan score --rivals all"
    })
final class ScoreCommand implements Callable<Integer> {
  /** The best built-in law, and the paper's. */
  private static final List<String> USUAL_RIVALS = List.of("auto", "predictor");

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file with the law. Default: the paper's case.")
  private @Nullable Path file;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,C",
      description = "Scores each value of a key of the law. Repeatable: every mix is scored.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--rivals",
      split = ",",
      paramLabel = "LAW",
      description =
          "The built-in laws to score as well, all, or none. Default: auto,predictor."
              + " Without a scenario, --set or --vary, only these are scored.")
  private @Nullable List<String> rivals;

  @Option(
      names = "--tiers",
      split = ",",
      paramLabel = "TIER",
      description =
          "Of ideal, far-start, noise, wrong-model, drifting-peak, heat-loss and heater-only."
              + " Default: all.")
  private List<String> tiers = new ArrayList<>();

  @Option(names = "--tasks", paramLabel = "N", description = "How many in each tier. Default: 20.")
  private int perTier = Tasks.PER_TIER;

  @Option(names = "--seed", paramLabel = "N", description = "Draws other tasks. Default: 0.")
  private long seed = Tasks.SEED;

  @Option(
      names = "--replay",
      paramLabel = "TASK",
      description = "Runs the law on one task, such as noise-7, and writes that run's files.")
  private @Nullable String replay;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Scoring scoring = scoring();
    Printer printer = new Printer(parts);
    printer.advise(scoring.findings());
    String task = replay;
    if (task != null) {
      if (!varied.isEmpty()) {
        throw Refusal.of("--replay", "shows one law: give --set in place of --vary");
      }
      String name = Refusal.checked("--replay", () -> Tasks.named(task, seed)).name();
      printer.tell(
          ProgressBar.during(
              parts.err(), "Replaying", bar -> scoring.replay(name, output.destination(name))));
    } else {
      Destination destination = output.destination("score").named(ScenarioOptions.nameOf(file));
      printer.tell(
          ProgressBar.during(parts.err(), "Scoring", bar -> scoring.run(destination, bar)));
    }
    return ExitStatus.DONE;
  }

  private Scoring scoring() {
    List<Tier> chosen =
        tiers.isEmpty()
            ? List.of(Tier.values())
            : Refusal.checked("--tiers", () -> tiers.stream().map(Tasks::tier).toList());
    Scoring bare =
        Refusal.checked("--tasks", () -> Scoring.of(parts.stefan()).tasks(chosen, perTier, seed));
    List<String> names = rivalNames();
    boolean ownLaw =
        file != null
            || scenario.changesKeys()
            || !varied.isEmpty()
            || rivals == null
            || names.isEmpty();
    Scoring own = ownLaw ? bare.laws(scenario.read(file), Varied.byKey(varied)) : bare;
    return Refusal.checked("--rivals", () -> own.rivals(names));
  }

  private List<String> rivalNames() {
    if (rivals == null) {
      return USUAL_RIVALS;
    }
    if (rivals.equals(List.of("all"))) {
      return Rivals.names();
    }
    return rivals.equals(List.of("none")) ? List.of() : rivals;
  }
}
