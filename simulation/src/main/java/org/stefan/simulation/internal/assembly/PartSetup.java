package org.stefan.simulation.internal.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stefan.api.Body;
import org.stefan.api.Instruments;
import org.stefan.api.Medium;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.api.StaticMap;
import org.stefan.api.internal.PartContracts;
import org.stefan.api.internal.Tolerant;
import org.stefan.input.internal.formula.Expression;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.Values;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.problem.Problems;

/** The {@link Setup} of one part. Its answers never change. */
final class PartSetup implements Tolerant, Setup {
  /** Parts within parts deeper than this are making each other without end. */
  private static final int DEEPEST = 16;

  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private final Assembly assembly;
  private final Facts facts;
  private final List<Parameter<?>> declared;
  private final String wrapped;

  /** The values that the part which made this one gave, by name. */
  private final Map<String, Object> given;

  private final boolean readsSection;
  private final int depth;

  /** For the part that the scenario selects. It takes the name of the part that this one wraps. */
  PartSetup(Assembly assembly, Facts facts, List<Parameter<?>> declared, String wrapped) {
    this.assembly = assembly;
    this.facts = facts;
    this.declared = declared;
    this.wrapped = wrapped;
    given = Map.of();
    readsSection = true;
    depth = 0;
  }

  private PartSetup(
      PartSetup outer, Part<?> part, Map<String, Object> given, boolean readsSection) {
    assembly = outer.assembly;
    facts = outer.facts;
    declared = part.parameters();
    wrapped = part.wrapped().orElse("");
    this.given = Map.copyOf(given);
    this.readsSection = readsSection;
    depth = outer.depth + 1;
  }

  /** Makes and checks the part that this setup is for. */
  <T> T make(Service<T> service, Part<T> part) {
    declared.forEach(this::find);
    T made = Objects.requireNonNull(part.create(this), "the factory returned null");
    PartContracts.verify(made, service, this);
    return made;
  }

  @Override
  public <T> T part(Service<T> service, String name, Map<String, ?> values) {
    requireOpen("another part");
    Map<String, Part<T>> known = assembly.catalog.parts(service);
    Part<T> part = known.get(name);
    if (part == null) {
      throw new IllegalArgumentException(
          "there is no "
              + service
              + " '"
              + name
              + "'; there are "
              + String.join(", ", known.keySet()));
    }
    if (depth >= DEEPEST) {
      throw new IllegalStateException("the " + service + " '" + name + "' is made within itself");
    }
    boolean wraps = name.equals(wrapped) && service.section().equals(facts.section());
    Map<String, Object> all = new HashMap<>(wraps ? given : Map.of());
    values.forEach((key, value) -> all.put(key, parse(service, part, key, value)));
    PartSetup inner = new PartSetup(this, part, all, wraps && readsSection);
    for (Parameter<?> key : part.parameters()) {
      if (key.required() && inner.find(key).isEmpty()) {
        throw new IllegalArgumentException(
            "the "
                + service
                + " '"
                + name
                + "' needs a value for "
                + key.name()
                + ": give one, or take over its keys with Part.wrapping");
      }
    }
    return inner.make(service, part);
  }

  private Object parse(Service<?> service, Part<?> part, String name, Object value) {
    String what = "the key " + name + " of the " + service + " '" + part.name() + "' ";
    Parameter<?> key =
        part.parameters().stream()
            .filter(parameter -> parameter.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(what + "does not exist"));
    try {
      Object parsed =
          Values.parse(key, new Setting(value, "a part"), assembly.settings.document.tables());
      Expression.inTime(key, parsed).ifPresent(assembly.timeCurves::add);
      return parsed;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(what + e.getMessage(), e);
    }
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    key(parameter) + " has no value: declare it in Part.of, or read it with find"));
  }

  @Override
  @SuppressWarnings("unchecked") // A given value was parsed for the parameter of its name.
  public <T> Optional<T> find(Parameter<T> parameter) {
    Optional<T> value = Optional.ofNullable((T) given.get(parameter.name()));
    if (value.isEmpty() && readsSection) {
      value = assembly.settings.find(facts.section(), parameter);
    }
    if (value.isEmpty() && parameter.fallback().isPresent() && declared.contains(parameter)) {
      value = Optional.of(parameter.fallback().get().value().apply(this));
      if (depth == 0) {
        // Only the first assembly gets here, before the plan is shared between threads.
        assembly.settings.fillIn(facts.section(), parameter, value.get());
      }
    }
    return value;
  }

  @Override
  public <T> T read(
      Parameter<String> file, Class<T> type, Function<String, T> reader, Object... options) {
    if (!file.name().equals("file")) {
      throw new IllegalStateException(
          "a key that names a file must be called file, not " + file.name());
    }
    String name = get(file);
    try {
      return assembly.settings.document.tables().curve(name, List.of(options), type, reader);
    } catch (IllegalArgumentException e) {
      throw reject(file, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Signal signal(String name, String unit, String help) {
    requireOpen("a signal");
    String key = facts.section() + "." + name;
    if (!WORD.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "its signal '" + name + "' needs another name: a letter, then letters, digits or _");
    }
    if (assembly.signals.stream().anyMatch(other -> other.info().key().equals(key))) {
      throw new IllegalArgumentException("it has two signals named '" + name + "'");
    }
    Signal signal = new Signal();
    assembly.signals.add(new RunParts.Logged(new SignalInfo(key, unit, help), signal));
    return signal;
  }

  private void requireOpen(String what) {
    if (!assembly.isOpen()) {
      throw new IllegalStateException("ask for " + what + " in the factory, not during the run");
    }
  }

  @Override
  public Medium medium() {
    return facts.medium();
  }

  @Override
  public Body body() {

    Body real = facts.experiment().body();
    return facts.inLoop() ? AssumedBody.of(real, medium(), facts.initialInterface()) : real;
  }

  @Override
  public double length() {
    return facts.experiment().length();
  }

  @Override
  public double initialInterface() {
    if (Double.isNaN(facts.initialInterface())) {
      throw new IllegalStateException("an observer is not told s(0): it reads it, or guesses");
    }
    return facts.initialInterface();
  }

  @Override
  public Instruments instruments() {
    return facts.instruments();
  }

  @Override
  public double delay() {
    return facts.delay();
  }

  @Override
  public double duration() {
    return facts.experiment().duration();
  }

  @Override
  public double probeFrequency() {
    return facts.probeFrequency();
  }

  @Override
  public double probeAmplitude() {
    return facts.probeAmplitude();
  }

  @Override
  public double stepTolerance() {
    return facts.solverTolerance();
  }

  @Override
  public StaticMap trueMap() {
    StaticMap map = facts.trueMap();
    if (map == null) {
      throw new IllegalStateException(
          "only an estimator that declares its need for the map may see it");
    }
    return map;
  }

  @Override
  public void note(Parameter<?> parameter, String message) {
    if (assembly.isOpen()) {
      assembly.notes.add(problem(parameter, message));
    }
  }

  @Override
  public void warn(Parameter<?> parameter, String message) {
    if (assembly.isOpen()) {
      assembly.warnings.add(problem(parameter, message));
    }
  }

  @Override
  public RuntimeException reject(Parameter<?> parameter, String message) {
    return new InvalidScenarioException(List.of(problem(parameter, message)));
  }

  private Problem problem(Parameter<?> parameter, String message) {
    return Problems.at(assembly.settings.document, key(parameter), message);
  }

  private String key(Parameter<?> parameter) {
    return facts.section() + "." + parameter.name();
  }
}
