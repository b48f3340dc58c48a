package org.stefan.controllers.internal;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.api.StaticMap;

/** Makes a part without an engine: the paper's bar, delay and probe, and ρ ΔH = 6 J/m³. */
final class Bench implements Setup {
  static final double AMPLITUDE = 0.1;
  static final double FREQUENCY = 10;
  static final double DELAY = 0.5;

  private static final Injector PARTS = Guice.createInjector(new ControllersModule());

  final List<String> warnings = new ArrayList<>();
  private final Map<String, ?> keys;
  private final double depth;

  Bench(Map<String, ?> keys, double depth) {
    this.keys = keys;
    this.depth = depth;
  }

  static <T> T make(Service<T> service, String name, Map<String, ?> keys) {
    return new Bench(keys, 0.12).make(service, name);
  }

  @SuppressWarnings("unchecked") // The key names this very type.
  <T> T make(Service<T> service, String name) {
    Key<?> key = Key.get(Types.mapOf(String.class, service.partType().getType()));
    return Objects.requireNonNull(((Map<String, Part<T>>) PARTS.getInstance(key)).get(name))
        .create(this);
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow();
  }

  @Override
  @SuppressWarnings("unchecked") // A test that gives another type fails at once.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) keys.get(parameter.name()))
        .or(() -> parameter.fallback().map(fallback -> fallback.value().apply(this)));
  }

  @Override
  public Medium medium() {
    return new Medium(new Material(2, 2, 1, 3, 100), false);
  }

  @Override
  public double length() {
    return 1;
  }

  @Override
  public double initialInterface() {
    return depth;
  }

  @Override
  public double delay() {
    return DELAY;
  }

  @Override
  public double duration() {
    return 100;
  }

  @Override
  public double probeFrequency() {
    return FREQUENCY;
  }

  @Override
  public double probeAmplitude() {
    return AMPLITUDE;
  }

  @Override
  public StaticMap trueMap() {
    return (position, time) -> Math.sin(3 * position);
  }

  @Override
  public void warn(Parameter<?> parameter, String message) {
    warnings.add(parameter.name());
  }

  @Override
  public RuntimeException reject(Parameter<?> parameter, String message) {
    return new IllegalArgumentException(parameter.name() + " " + message);
  }

  @Override
  public void note(Parameter<?> parameter, String message) {}

  @Override
  public Signal signal(String name, String unit, String help) {
    return new Signal();
  }

  @Override
  public <T> T part(Service<T> service, String name, Map<String, ?> values) {
    return new Bench(values, depth).make(service, name);
  }

  @Override
  public <T> T read(
      Parameter<String> file, Class<T> type, Function<String, T> reader, Object... options) {
    throw new UnsupportedOperationException("no part of this module reads a file");
  }
}
