package org.stefan.results;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.request.Advice;
import org.stefan.results.internal.request.Limits;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.score.Entrant;
import org.stefan.results.internal.score.Rivals;
import org.stefan.results.internal.score.ScoreFiles;
import org.stefan.results.internal.score.ScoreText;
import org.stefan.results.internal.score.Scorecard;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.tasks.Scale;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.Tier;
import org.stefan.simulation.tasks.Verdict;
import org.stefan.simulation.tasks.internal.LawSections;

/**
 * Laws on the standard tasks, as {@code stefan score} runs them. Immutable.
 *
 * <pre>{@code
 * Scoring.of(stefan).law("mine", scenario).rivals(List.of("auto")).run(Destination.fresh("score"));
 * }</pre>
 */
public final class Scoring {

  private static final int MOST_LAWS = 100;

  private final Stefan stefan;
  private final List<Entrant> entrants;
  private final List<Task> tasks;
  private final long seed;

  private Scoring(Stefan stefan, List<Entrant> entrants, List<Task> tasks, long seed) {
    this.stefan = stefan;
    this.entrants = entrants;
    this.tasks = tasks;
    this.seed = seed;
  }

  /** Starts with the standard tasks and no law. */
  public static Scoring of(Stefan stefan) {
    return new Scoring(stefan, List.of(), Tasks.standard(), Tasks.SEED);
  }

  /** Returns a copy with other tasks. */
  public Scoring tasks(List<Tier> tiers, int perTier, long newSeed) {
    if (tiers.isEmpty() || perTier < 1 || perTier > Limits.MOST_TASKS_PER_TIER) {
      throw new IllegalArgumentException(
          "give at least one tier, and from 1 to "
              + Limits.MOST_TASKS_PER_TIER
              + " tasks for each");
    }
    List<Tier> distinct = tiers.stream().distinct().toList();
    return new Scoring(stefan, entrants, Tasks.draw(distinct, perTier, newSeed), newSeed);
  }

  /**
   * Returns a copy that also scores a scenario's law. The tasks are restated on its {@link Scale}.
   *
   * @throws InvalidScenarioException if the scenario has no scale
   */
  public Scoring law(String name, Scenario scenario) {
    return with(Entrant.of(name, Scale.of(stefan, scenario), scenario));
  }

  /**
   * Returns a copy that also scores a scenario's law with every mix of the varied values.
   *
   * @param varied each key's values, as {@link Scenario#set} takes them
   * @throws InvalidScenarioException if a key is no part of a law
   */
  public Scoring laws(Scenario scenario, Map<String, List<String>> varied) {
    List<List<String>> assignments = new ArrayList<>();
    double count = 1;
    for (Map.Entry<String, List<String>> one : varied.entrySet()) {
      if (!LawSections.holds(one.getKey())) {
        throw Refusal.of(
            "--vary", one.getKey(), "", "is no part of the law, and each task sets its own");
      }
      assignments.add(one.getValue().stream().map(value -> one.getKey() + "=" + value).toList());
      count *= one.getValue().size();
    }
    if (count == 0 || count > MOST_LAWS) {
      throw Refusal.of("--vary", "must give from 1 to " + MOST_LAWS + " laws");
    }
    Scale scale = Scale.of(stefan, scenario);
    Scoring more = this;
    for (List<String> mix : Lists.cartesianProduct(assignments)) {
      Scenario law = scenario;
      for (String assignment : mix) {
        law = law.set(assignment);
      }
      // A type speaks for itself; any other value needs its key.
      String name =
          mix.stream()
              .map(assignment -> assignment.replaceFirst("^\\w+(\\.type)?=", ""))
              .collect(Collectors.joining(", "));
      more =
          more.with(
              Entrant.of(
                  mix.isEmpty() ? law.get("controller.type").orElse("law") : name, scale, law));
    }
    return more;
  }

  /**
   * Returns a copy that also scores built-in laws, with settings that suit each task.
   *
   * @throws IllegalArgumentException for an unknown name; its message lists the known ones
   */
  public Scoring rivals(List<String> names) {
    Scoring more = this;
    for (String name : names.stream().distinct().toList()) {
      more = more.with(Rivals.named(name));
    }
    return more;
  }

  private Scoring with(Entrant entrant) {
    String name = entrant.name();
    while (entrants.stream().map(Entrant::name).anyMatch(name::equals)) {
      name += entrant.builtIn() ? " (built-in)" : " again";
    }
    Entrant named = entrant.named(name);
    return new Scoring(
        stefan, Stream.concat(entrants.stream(), Stream.of(named)).toList(), tasks, seed);
  }

  /**
   * Checks each law on the first task, and returns what that found short of mistakes.
   *
   * @throws InvalidScenarioException with the problems of the first law that has any
   */
  public Findings findings() {
    if (entrants.isEmpty()) {
      throw new IllegalStateException("there is no law to score");
    }
    return Advice.on(
        entrants.stream()
            .filter(entrant -> !entrant.builtIn())
            .map(entrant -> stefan.prepare(entrant.scenario(tasks.get(0))))
            .toList());
  }

  private List<Path> inputs() {
    return entrants.stream().flatMap(entrant -> entrant.files().stream()).toList();
  }

  /** Runs on all cores. The result is each law's verdicts in the order of the tasks, by name. */
  public Saved<Map<String, List<Verdict>>> run(Destination destination) {
    return run(destination, share -> {});
  }

  /** Does the same, and tells the share of the runs that are done, from any thread. */
  public Saved<Map<String, List<Verdict>>> run(Destination destination, DoubleConsumer progress) {
    findings();
    try (ResultFolder folder = destination.sparing(inputs()).open(ScoreFiles.NAMES)) {
      List<Scorecard> cards = Scorecard.of(stefan, entrants, tasks, progress);
      new ScoreFiles(cards, seed).write(folder, destination.name(), Provenance.of(stefan));
      folder.commit();
      Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();
      cards.forEach(card -> verdicts.put(card.name(), card.verdicts()));
      ScoreText text = new ScoreText(cards);
      return new Saved<>(
          folder.path(),
          Collections.unmodifiableMap(verdicts),
          true,
          text.verdict(),
          text.lines(),
          List.of());
    }
  }

  /**
   * Runs the first law on one task, and writes the files of {@code stefan run}.
   *
   * @param name such as {@code noise-7}
   * @throws IllegalArgumentException if no task has the name
   */
  public Saved<Verdict> replay(String name, Destination destination) {
    Task task = Tasks.named(name, seed);
    findings();
    Entrant entrant = entrants.get(0);
    RunFiles files = RunFiles.of(stefan, entrant.scenario(task));
    Saved<?> run = files.run(destination.sparing(inputs()));
    Verdict verdict = entrant.restate().apply(task).run(files.simulation());
    List<String> details = new ArrayList<>(List.of("The task: " + task.description() + "."));
    details.addAll(run.details());
    return new Saved<>(
        run.folder(),
        verdict,
        true,
        entrant.name() + " on " + task.name() + ": " + ScoreText.outcome(verdict) + ".",
        details,
        run.warnings());
  }
}
