package org.stefan.simulation.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.internal.document.Documents;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.sweep.Ranking;

/** Reads the {@code sweep} section, and throws all of its problems together. */
public final class DesignReader {
  static final String SECTION = "sweep";

  private static final int MOST_RUNS = 1_000_000_000;
  private static final String MAX_STEPS_KEY = "run.max_steps";
  private static final double USUAL_STEP_TIMEOUT = 10;

  /** A tenth of what a run gets alone: a sweep may have many bad corners. */
  private static final int USUAL_MAX_STEPS = Sections.USUAL_MAX_STEPS / 10;

  private static final List<String> METRICS =
      Arrays.stream(Metric.values()).map(Metric::key).toList();
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer("samples", "how many points random or sobol draws").atLeast(1).optional();
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", "selects the points").orElse(0);
  private static final Parameter<Integer> REPEATS =
      Parameter.integer("repeats", "noise seeds for each setting").atLeast(1).optional();
  private static final Parameter<String> MINIMIZE =
      Parameter.choice("minimize", "the metric to rank by", METRICS.toArray(String[]::new))
          .optional();
  private static final Parameter<String> MAXIMIZE =
      Parameter.choice("maximize", "the metric to rank by", METRICS.toArray(String[]::new))
          .optional();
  private static final Parameter<Double> STEP_TIMEOUT =
      Parameter.number("step_timeout", "s", "a run that takes no step for this long is stopped")
          .above(0)
          .orElse(USUAL_STEP_TIMEOUT);

  public static final List<Parameter<?>> OPTIONS =
      List.of(SAMPLES, SEED, REPEATS, MINIMIZE, MAXIMIZE, STEP_TIMEOUT);

  private static final List<String> GROUPS = List.of("grid", "random", "sobol");
  private static final List<String> KEYS =
      Stream.concat(GROUPS.stream(), OPTIONS.stream().map(Parameter::name)).toList();

  private final Document document;
  private final List<Problem> problems = new ArrayList<>();
  private final VariationReader reader;
  private final Map<String, Entry> options = new HashMap<>();
  private final Map<String, Map<String, Entry>> groups = new HashMap<>();
  private final Map<String, Entry> varied = new HashMap<>();
  private final List<Factor> factors = new ArrayList<>();

  private DesignReader(Stefan stefan, Document document) {
    this.document = document;
    reader = new VariationReader(stefan, this::typesOf, problems);
  }

  /** Returns the types that the sweep lists for a service, or else the scenario's own. */
  private List<String> typesOf(Service<?> service) {
    String key = service.section() + ".type";
    Object given =
        groups.values().stream()
            .flatMap(group -> Stream.ofNullable(group.get(key)))
            .map(Entry::value)
            .findFirst()
            .or(() -> Optional.ofNullable(document.settings().get(key)).map(Setting::value))
            .orElse(Stefan.defaultType(service).orElse(""));
    List<?> listed = given instanceof List<?> several ? several : List.of(given);
    return listed.stream().map(Object::toString).toList();
  }

  public static Design read(Stefan stefan, Scenario scenario) {
    return new DesignReader(stefan, Documents.of(scenario)).design(stefan);
  }

  private Design design(Stefan stefan) {
    document.settings().forEach(this::sort);
    variations("grid").forEach(variation -> factors.add(Factor.grid(variation)));
    readSamples();
    readRepeats();
    Optional<Ranking> ranking = ranking();
    double timeout = option(STEP_TIMEOUT).orElse(USUAL_STEP_TIMEOUT);
    double runs = factors.stream().mapToDouble(Factor::size).reduce(1, (a, b) -> a * b);
    if (runs > MOST_RUNS) {
      refuse("has " + Numbers.brief(runs) + " runs; the most is " + Numbers.brief(MOST_RUNS));
    } else if (factors.isEmpty() && problems.isEmpty()) {
      refuse(
          "varies nothing: give sweep.grid, sweep.random, sweep.sobol or sweep.repeats, as in"
              + " --set 'sweep.grid.plant.delay=[0, 0.5, 1]'");
    }
    Document base = document.without(SECTION);
    if (!base.settings().containsKey(MAX_STEPS_KEY)) {
      base = base.with(MAX_STEPS_KEY, new Setting(USUAL_MAX_STEPS, "a sweep's default"));
    }
    if (!problems.isEmpty()) {
      addProblemsOfTheRest(stefan, new Design(base, firstLevels(), ranking, timeout));
      throw new InvalidScenarioException(problems);
    }
    return new Design(base, factors, ranking, timeout);
  }

  private void sort(String path, Setting setting) {
    if (!Document.sectionOf(path).equals(SECTION)) {
      return;
    }
    Entry entry = new Entry(path, setting, document.sections());
    String[] words = path.split("\\.", 3);
    if (words.length == 1) {
      problems.add(entry.problem("must be a section, with keys such as sweep.grid"));
    } else if (!GROUPS.contains(words[1])) {
      if (words.length == 2 && KEYS.contains(words[1])) {
        options.put(words[1], entry);
      } else {
        problems.add(entry.unknown(words[1], KEYS));
      }
    } else if (words.length == 3) {
      gather(words[1], words[2], entry);
    } else if (entry.value() instanceof Map) {
      entry.children().forEach((key, inner) -> gather(words[1], key, inner));
    } else {
      problems.add(entry.problem("must give keys their values, as in plant.delay: [0, 0.5, 1]"));
    }
  }

  /** A key may be written with its dot, or nested as in the rest of the scenario. */
  private void gather(String group, String key, Entry entry) {
    if (!key.contains(".") && !entry.children().isEmpty()) {
      entry.children().forEach((name, inner) -> gather(group, key + "." + name, inner));
    } else {
      groups.computeIfAbsent(group, name -> new LinkedHashMap<>()).put(key, entry);
    }
  }

  private List<Variation> variations(String group) {
    List<Variation> variations = new ArrayList<>();
    groups
        .getOrDefault(group, Map.of())
        .forEach(
            (key, entry) -> {
              claim(key, entry);
              reader.read(key, entry, group.equals("grid")).ifPresent(variations::add);
              Setting fixed = document.settings().get(key);
              if (fixed != null && fixed.place().equals("--set")) {
                problems.add(
                    Problems.at(
                        document, key, "is varied by the sweep; set " + entry.path() + " instead"));
              }
            });
    return variations;
  }

  private void claim(String key, Entry entry) {
    Entry earlier = varied.putIfAbsent(key, entry);
    if (earlier != null) {
      problems.add(entry.problem("varies " + key + ", as " + earlier.path() + " already does"));
    }
  }

  private void readSamples() {
    boolean sobol = groups.containsKey("sobol");
    if (!sobol && !groups.containsKey("random")) {
      for (Parameter<?> parameter : List.of(SAMPLES, SEED)) {
        refuseOption(
            parameter, "needs sweep.random or sweep.sobol; sweep.repeats varies the noise");
      }
      return;
    }
    if (sobol && groups.containsKey("random")) {
      refuse("has both random and sobol; put the sampled keys under one of them");
    }
    if (!options.containsKey(SAMPLES.name())) {
      problems.add(Problems.at(document, "sweep.samples", "is missing: give " + SAMPLES.allowed()));
    }
    int samples = option(SAMPLES).orElse(1);
    int seed = option(SEED).orElse(0);
    List<Variation> keys = variations(sobol ? "sobol" : "random");
    if (!keys.isEmpty()) {
      Sampler sampler =
          sobol ? Sampler.sobol(keys.size(), seed) : Sampler.random(keys.size(), seed);
      factors.add(Factor.sampled(keys, samples, sampler));
    }
  }

  private void readRepeats() {
    Entry entry = options.get(REPEATS.name());
    if (entry == null) {
      return;
    }
    claim(Design.SEED_KEY, entry);
    int count = option(REPEATS).orElse(1);
    Setting given = document.settings().get(Design.SEED_KEY);
    int start =
        given == null
            ? 0
            : new Entry(Design.SEED_KEY, given, Map.of()).as(SEED, problems).orElse(0);
    Interval seeds =
        new Interval(
            BigDecimal.valueOf(start),
            BigDecimal.valueOf(start + (count - 1L)),
            count,
            false,
            true);
    factors.add(Factor.grid(new Variation(Design.SEED_KEY, "", entry.setting().place(), seeds)));
  }

  private Optional<Ranking> ranking() {
    if (options.containsKey(MINIMIZE.name())) {
      refuseOption(MAXIMIZE, "cannot be given together with sweep.minimize");
    }
    boolean maximize = options.containsKey(MAXIMIZE.name());
    return option(maximize ? MAXIMIZE : MINIMIZE)
        .map(key -> new Ranking(Metric.values()[METRICS.indexOf(key)], maximize));
  }

  private List<Factor> firstLevels() {
    return factors.stream().map(all -> new Factor(all.variations(), 1, all.settings())).toList();
  }

  /** One run shows what else is wrong. A key whose values were refused is not missing. */
  private void addProblemsOfTheRest(Stefan stefan, Design firstRun) {
    try {
      new Check(stefan, firstRun).ofScenarioAlone();
    } catch (InvalidScenarioException e) {
      e.problems().stream()
          .filter(problem -> !varied.containsKey(problem.key()) || !problem.value().isEmpty())
          .forEach(problems::add);
    }
  }

  private <T> Optional<T> option(Parameter<T> parameter) {
    return Optional.ofNullable(options.get(parameter.name()))
        .flatMap(entry -> entry.as(parameter, problems));
  }

  private void refuseOption(Parameter<?> parameter, String message) {
    Entry entry = options.get(parameter.name());
    if (entry != null) {
      problems.add(entry.problem(message));
    }
  }

  private void refuse(String message) {
    problems.add(Problems.at(document, SECTION, message));
  }
}
