package org.stefan.results.internal.tune;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.request.Seeds;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.internal.Keys;

/** The settings that a search may try: a scenario, and the keys that are free in it. */
public final class Space {
  private static final int MOST_KEYS = 20;
  private static final int CHECKED = 64;

  /** As in a sweep, so that one hopeless setting does not hold up the rest. */
  private static final int MOST_STEPS = 2_000_000;

  final Stefan stefan;
  final List<FreeKey> keys = new ArrayList<>();

  /** One setting that is valid. */
  final Simulation sample;

  private final Scenario scenario;

  /**
   * Takes each free key as {@code KEY=LOW..HIGH}.
   *
   * @throws InvalidScenarioException if a range is faulty, or no setting in them is valid
   */
  public Space(Stefan stefan, Scenario scenario, List<String> ranges) {
    this.stefan = stefan;
    this.scenario = scenario.without("sweep");
    if (ranges.isEmpty() || ranges.size() > MOST_KEYS) {
      throw Refusal.of(
          "--free", "", "", "give from 1 to " + MOST_KEYS + " keys, each as KEY=LOW..HIGH");
    }
    ranges.forEach(range -> keys.add(read(range)));
    sample = firstValid();
    for (FreeKey free : keys) {
      Optional<Problem> ignored =
          sample.notes().stream().filter(note -> note.key().equals(free.key())).findFirst();
      if (sample.scenario().get(free.key()).isEmpty()) {
        throw Refusal.of(
            "--free",
            free.key(),
            "",
            ignored.map(Problem::message).orElse("is not used by this scenario"));
      }
    }
  }

  private FreeKey read(String range) {
    int equals = range.indexOf('=');
    int dots = range.indexOf("..", equals);
    if (equals < 1 || dots < 0 || range.startsWith("...", dots)) {
      throw Refusal.of(
          "--free",
          "",
          "",
          "'" + range + "' must be KEY=LOW..HIGH, such as controller.gain=-2..-0.02");
    }
    String key = range.substring(0, equals).strip();
    String text = range.substring(equals + 1);
    if (keys.stream().anyMatch(other -> other.key().equals(key))) {
      throw Refusal.of("--free", key, text, "is given twice");
    }
    double first = number(key, range.substring(equals + 1, dots));
    double second = number(key, range.substring(dots + 2));
    List<Parameter<?>> declared = declared(key);
    boolean whole =
        !declared.isEmpty()
            && declared.stream().allMatch(one -> one.kind() == Parameter.Kind.INTEGER);
    if (first == second || !Double.isFinite(first - second)) {
      throw Refusal.of(
          "--free", key, text, "the ends must be finite and differ; --set fixes a key");
    }
    if (whole && (first != Math.rint(first) || second != Math.rint(second))) {
      throw Refusal.of("--free", key, text, "the ends must be whole numbers, as the key is");
    }
    List<String> units = declared.stream().map(Parameter::unit).distinct().toList();
    return new FreeKey(
        key,
        units.size() == 1 ? units.get(0) : "",
        Math.min(first, second),
        Math.max(first, second),
        whole);
  }

  /** An end with a unit is read as the scenario would read it. */
  private double number(String key, String end) {
    if (end.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return Double.parseDouble(end);
    }
    try {
      return Keys.number(stefan.prepare(scenario.set(key + "=" + end)).scenario(), key)
          .orElseThrow(() -> Refusal.of("--free", key, end, "the end of a range must be a number"));
    } catch (InvalidScenarioException e) {
      throw placed(e, List.of(key));
    }
  }

  private List<Parameter<?>> declared(String key) {
    String section = key.substring(0, Math.max(0, key.indexOf('.')));
    Stream<Parameter<?>> ofParts =
        Service.all().stream()
            .filter(service -> service.section().equals(section))
            .flatMap(service -> stefan.parts(service).stream())
            .filter(part -> scenario.get(section + ".type").orElse(part.name()).equals(part.name()))
            .flatMap(part -> part.parameters().stream());
    return Stream.concat(Stefan.sections().getOrDefault(section, List.of()).stream(), ofParts)
        .filter(parameter -> key.equals(section + "." + parameter.name()))
        .toList();
  }

  private Simulation firstValid() {
    InvalidScenarioException first = null;
    for (double[] point : spread(CHECKED, 0)) {
      try {
        return stefan.prepare(scenario(values(point)));
      } catch (InvalidScenarioException e) {
        first = first == null ? e : first;
      }
    }
    throw placed(Objects.requireNonNull(first), keys.stream().map(FreeKey::key).toList());
  }

  private static InvalidScenarioException placed(
      InvalidScenarioException thrown, List<String> free) {
    return new InvalidScenarioException(
        thrown.problems().stream()
            .map(
                one ->
                    free.contains(one.key())
                        ? new Problem("--free", one.key(), one.value(), one.message())
                        : one)
            .toList());
  }

  /** Returns the files that the scenario is read from. */
  public List<Path> files() {
    return scenario.files();
  }

  public int size() {
    return keys.size();
  }

  /** Returns Sobol's points, all shifted by one random vector. */
  List<double[]> spread(int count, long seed) {
    double[] shift = new SplittableRandom(seed).doubles(size()).toArray();
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(size());
    return Stream.generate(sobol::nextVector)
        .limit(count)
        .map(
            point ->
                IntStream.range(0, size()).mapToDouble(i -> (point[i] + shift[i]) % 1).toArray())
        .toList();
  }

  /** Returns the scenario's own values, if it is valid and has them all inside the ranges. */
  Optional<List<Double>> own() {
    Scenario resolved;
    try {
      resolved = stefan.prepare(scenario).scenario();
    } catch (InvalidScenarioException incomplete) {
      return Optional.empty();
    }
    List<Double> values = new ArrayList<>();
    for (FreeKey free : keys) {
      Keys.number(resolved, free.key()).stream()
          .filter(value -> value >= free.low() && value <= free.high())
          .forEach(values::add);
    }
    return Optional.of(values).filter(found -> found.size() == size());
  }

  List<Double> values(double[] point) {
    return IntStream.range(0, size()).mapToObj(i -> keys.get(i).value(point[i])).toList();
  }

  double[] point(List<Double> values) {
    return IntStream.range(0, size()).mapToDouble(i -> keys.get(i).share(values.get(i))).toArray();
  }

  Map<String, Double> named(List<Double> values) {
    Map<String, Double> named = new LinkedHashMap<>();
    IntStream.range(0, size()).forEach(i -> named.put(keys.get(i).key(), values.get(i)));
    return named;
  }

  Scenario scenario(List<Double> values) {
    Scenario changed = scenario;
    for (int i = 0; i < size(); i++) {
      changed = changed.set(keys.get(i).key() + "=" + keys.get(i).text(values.get(i)));
    }
    return changed;
  }

  /** Checks a setting, with the noise's seed raised by a number. */
  Simulation prepare(List<Double> values, int repeat) {
    Scenario setting = scenario(values);
    if (setting.get("run.max_steps").isEmpty()) {
      setting = setting.with("run.max_steps", MOST_STEPS);
    }
    return stefan.prepare(
        repeat == 0 ? setting : setting.with(Seeds.KEY, Seeds.of(sample) + repeat));
  }

  /** Returns the warnings that are not about the value which a free key happens to have. */
  public List<Problem> warnings() {
    return sample.warnings().stream()
        .filter(warning -> keys.stream().noneMatch(free -> free.key().equals(warning.key())))
        .toList();
  }

  /** Returns one setting that is valid, for its notes and warnings. */
  public Simulation sample() {
    return sample;
  }
}
