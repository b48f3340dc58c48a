package org.stefan.api;

import com.google.inject.TypeLiteral;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.stefan.api.internal.PartContracts;

/** A role in the loop, and the scenario section that selects its part. */
public final class Service<T> {
  /** The type that leaves a service out. */
  public static final String NONE = "none";

  public static final Service<StaticMap> MAP =
      new Service<>("map", new TypeLiteral<>() {}, NONE, false, PartContracts::map);
  public static final Service<Observer> OBSERVER =
      new Service<>("observer", new TypeLiteral<>() {}, NONE, true, PartContracts::observer);
  public static final Service<ProbingSignal> PROBE =
      new Service<>("probe", new TypeLiteral<>() {}, NONE, true, PartContracts::probe);
  public static final Service<Estimator> ESTIMATOR =
      new Service<>("estimator", new TypeLiteral<>() {}, NONE, true, PartContracts::estimator);
  public static final Service<Controller> CONTROLLER =
      new Service<>("controller", new TypeLiteral<>() {}, "", true, PartContracts::controller);
  public static final Service<Plant> SOLVER =
      new Service<>("solver", new TypeLiteral<>() {}, "chebyshev", false, PartContracts::plant);
  public static final Service<Integrator> INTEGRATOR =
      new Service<>("integrator", new TypeLiteral<>() {}, "radau", false, (part, setup) -> {});

  private static final List<Service<?>> ALL =
      List.of(MAP, OBSERVER, PROBE, ESTIMATOR, CONTROLLER, SOLVER, INTEGRATOR);

  private final String section;
  private final TypeLiteral<Part<T>> partType;
  private final String defaultType;
  private final boolean inLoop;
  private final BiConsumer<T, Setup> contract;

  private Service(
      String section,
      TypeLiteral<Part<T>> partType,
      String defaultType,
      boolean inLoop,
      BiConsumer<T, Setup> contract) {
    this.section = section;
    this.partType = partType;
    this.defaultType = defaultType;
    this.inLoop = inLoop;
    this.contract = contract;
  }

  /** Returns every service, in the order in which a run makes them. */
  public static List<Service<?>> all() {
    return ALL;
  }

  /** Returns the name of the scenario section. */
  public String section() {
    return section;
  }

  /** Returns the value type of this service's Guice {@code MapBinder}, whose keys are names. */
  public TypeLiteral<Part<T>> partType() {
    return partType;
  }

  /** Returns the type when a scenario names none, if there is one. */
  public Optional<String> defaultType() {
    return defaultType.isEmpty() ? Optional.empty() : Optional.of(defaultType);
  }

  /**
   * Returns whether this service is in the feedback path. Its parts then know only the assumed
   * material and delay, and a wall that is held at a temperature replaces them.
   */
  public boolean inLoop() {
    return inLoop;
  }

  /**
   * Checks what a new part says about itself, such as a period above zero.
   *
   * @throws IllegalStateException at the first answer that its interface does not allow
   */
  public void verify(T part, Setup setup) {
    contract.accept(part, setup);
  }

  @Override
  public String toString() {
    return section;
  }
}
