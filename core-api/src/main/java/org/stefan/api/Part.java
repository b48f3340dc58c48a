package org.stefan.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A named implementation of a service: what a scenario selects with {@code type}. Immutable.
 *
 * <p>The factory is called for every run, and once more to check the scenario, so an instance never
 * serves two runs and may keep scratch space in its fields.
 */
public final class Part<T> {
  /** Another service that a part cannot work without. */
  public enum Need {
    MAP,
    PROBE,
    ESTIMATOR
  }

  /** How a part stands to the other services, and to a part of its own service. */
  private record Ties(Set<Need> needs, Set<Need> exclusions, String wrapped) {}

  private final String name;
  private final String help;
  private final List<Parameter<?>> parameters;
  private final Ties ties;
  private final Function<Setup, ? extends T> factory;

  private Part(
      String name,
      String help,
      List<Parameter<?>> parameters,
      Ties ties,
      Function<Setup, ? extends T> factory) {
    this.name = name;
    this.help = help;
    this.parameters = parameters;
    this.ties = ties;
    this.factory = factory;
  }

  /** Declares a part, with one line of help and the keys of its section. */
  public static <T> Part<T> of(
      String name, String help, Function<Setup, ? extends T> factory, Parameter<?>... parameters) {
    return new Part<>(name, help, List.of(parameters), new Ties(Set.of(), Set.of(), ""), factory);
  }

  /** Returns this part, refused in a scenario that lacks one of these services. */
  public Part<T> needing(Need... services) {
    return with(new Ties(sorted(Stream.of(services)), ties.exclusions, ties.wrapped));
  }

  /** Returns this controller, which runs without these services even if the scenario has them. */
  public Part<T> excluding(Need... services) {
    return with(new Ties(ties.needs, sorted(Stream.of(services)), ties.wrapped));
  }

  /**
   * Returns this part, which also has the keys, needs and exclusions of another of its service. Its
   * factory gets that part from {@link Setup#part}, made with the values of those keys.
   */
  public Part<T> wrapping(String other) {
    return with(new Ties(ties.needs, ties.exclusions, Objects.requireNonNull(other)));
  }

  /** Returns this part with the keys, needs and exclusions of another. Its own keys come first. */
  public Part<T> including(Part<?> other) {
    List<Parameter<?>> all = new ArrayList<>(parameters);
    for (Parameter<?> key : other.parameters) {
      Optional<Parameter<?>> own =
          all.stream().filter(k -> k.name().equals(key.name())).findFirst();
      if (own.isEmpty()) {
        all.add(key);
      } else if (own.get().kind() != key.kind()) {
        throw new IllegalArgumentException(
            "its key '" + key.name() + "' is of another kind in '" + other.name + "'; rename it");
      }
    }
    Ties both =
        new Ties(
            union(needs(), other.needs()), union(exclusions(), other.exclusions()), ties.wrapped);
    return new Part<>(name, help, List.copyOf(all), both, factory);
  }

  private Part<T> with(Ties changed) {
    return new Part<>(name, help, parameters, changed, factory);
  }

  private static Set<Need> union(Set<Need> first, Set<Need> second) {
    return sorted(Stream.concat(first.stream(), second.stream()));
  }

  private static Set<Need> sorted(Stream<Need> services) {
    return Collections.unmodifiableSet(new TreeSet<>(services.toList()));
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public Set<Need> needs() {
    return ties.needs;
  }

  public Set<Need> exclusions() {
    return ties.exclusions;
  }

  /** Returns the name that was given to {@link #wrapping}. */
  public Optional<String> wrapped() {
    return ties.wrapped.isEmpty() ? Optional.empty() : Optional.of(ties.wrapped);
  }

  /** Makes an instance for one run. */
  public T create(Setup setup) {
    return factory.apply(setup);
  }
}
