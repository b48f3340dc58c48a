package org.stefan.results.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.request.Advice;
import org.stefan.results.internal.request.Limits;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.request.Seeds;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Findings;

/** Every scenario with every mix of the varied values, checked before any of them runs. */
public final class Lineup {

  /** More lines than this make a plot that nobody can read. */
  private static final int MOST_CONTENDERS = 100;

  private final Stefan stefan;
  private final List<Map.Entry<String, List<String>>> varied;
  private final int seeds;
  private final List<String> keys = new ArrayList<>();
  private final List<Contender> contenders = new ArrayList<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  /**
   * Takes the scenarios by name, and how many seeds a noisy one gets.
   *
   * @throws InvalidScenarioException with the problems of all contenders
   */
  public Lineup(
      Stefan stefan, Map<String, Scenario> scenarios, Map<String, List<String>> varied, int seeds) {
    Refusal.unlessWithin("--seeds", seeds, Limits.MOST_SEEDS);
    this.stefan = stefan;
    this.varied = List.copyOf(varied.entrySet());
    boolean named = scenarios.size() > 1 || varied.isEmpty();
    if (named) {
      keys.add("scenario");
    }
    double count = scenarios.size();
    for (Map.Entry<String, List<String>> one : this.varied) {
      keys.add(one.getKey());
      count *= one.getValue().size();
    }
    if (count == 0) {
      throw Refusal.of("--vary", "there is nothing to compare");
    }
    if (count > MOST_CONTENDERS) {
      throw Refusal.of(
          "--vary",
          Numbers.brief(count)
              + " settings are more than the "
              + MOST_CONTENDERS
              + " that compare takes; use stefan sweep");
    }
    this.seeds = keys.contains(Seeds.KEY) ? 1 : seeds;
    scenarios.forEach((name, scenario) -> mix(scenario, named ? List.of(name) : List.of(), 0));
    if (!problems.isEmpty()) {
      throw new InvalidScenarioException(List.copyOf(problems));
    }
  }

  private void mix(Scenario scenario, List<String> values, int depth) {
    if (depth == varied.size()) {
      guarded(() -> contenders.add(new Contender(name(values), values, overSeeds(scenario))));
      return;
    }
    String key = varied.get(depth).getKey();
    for (String value : varied.get(depth).getValue()) {
      List<String> longer = Stream.concat(values.stream(), Stream.of(value)).toList();
      guarded(() -> mix(scenario.set(key + "=" + value), longer, depth + 1));
    }
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (InvalidScenarioException e) {
      e.problems().stream().map(this::placed).forEach(problems::add);
    }
  }

  private Problem placed(Problem problem) {
    return problem.place().equals("--set") && keys.contains(problem.key())
        ? new Problem("--vary", problem.key(), problem.value(), problem.message())
        : problem;
  }

  /** A type speaks for itself; any other value needs its key. */
  private String name(List<String> values) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String key = keys.get(i);
      boolean plain = !key.contains(".") || key.endsWith(".type");
      words.add((plain ? "" : key + " ") + values.get(i));
    }
    return String.join(", ", words);
  }

  private List<Simulation> overSeeds(Scenario scenario) {
    Simulation first = stefan.prepare(scenario);
    List<Simulation> runs = new ArrayList<>(List.of(first));
    for (int repeat = 1; repeat < seeds && Seeds.matter(first); repeat++) {
      runs.add(stefan.prepare(scenario.with(Seeds.KEY, Seeds.of(first) + repeat)));
    }
    return runs;
  }

  /** Returns the varied keys, after {@code scenario} if there are several. */
  List<String> keys() {
    return keys;
  }

  List<Contender> contenders() {
    return contenders;
  }

  /** Returns what checking found, short of mistakes. */
  public Findings findings() {
    Findings found = Advice.on(contenders.stream().map(Contender::first).toList());
    return new Findings(
        found.warnings().stream().map(this::placed).toList(),
        found.notes().stream().map(this::placed).toList());
  }
}
