package org.stefan.api;

import com.google.inject.TypeLiteral;
import java.util.List;

/** A role in the loop, and the scenario section that selects its part. */
public final class Service<T> {

  public static final Service<StaticMap> MAP = new Service<>("map", new TypeLiteral<>() {});
  public static final Service<Observer> OBSERVER =
      new Service<>("observer", new TypeLiteral<>() {});
  public static final Service<ProbingSignal> PROBE = new Service<>("probe", new TypeLiteral<>() {});
  public static final Service<Estimator> ESTIMATOR =
      new Service<>("estimator", new TypeLiteral<>() {});
  public static final Service<Controller> CONTROLLER =
      new Service<>("controller", new TypeLiteral<>() {});
  public static final Service<Plant> SOLVER = new Service<>("solver", new TypeLiteral<>() {});
  public static final Service<Integrator> INTEGRATOR =
      new Service<>("integrator", new TypeLiteral<>() {});

  private static final List<Service<?>> ALL =
      List.of(MAP, OBSERVER, PROBE, ESTIMATOR, CONTROLLER, SOLVER, INTEGRATOR);

  private final String section;
  private final TypeLiteral<Part<T>> partType;

  private Service(String section, TypeLiteral<Part<T>> partType) {
    this.section = section;
    this.partType = partType;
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

  @Override
  public String toString() {
    return section;
  }
}
