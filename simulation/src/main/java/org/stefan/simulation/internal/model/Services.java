package org.stefan.simulation.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stefan.api.Part;
import org.stefan.api.Service;

/** How the engine treats each service. One that is not named here is optional, and in the loop. */
public final class Services {
  /** The type that leaves a service out. */
  public static final String NONE = "none";

  private static final List<Service<?>> OUTSIDE_LOOP =
      List.of(Service.MAP, Service.SOLVER, Service.INTEGRATOR);

  private Services() {}

  /**
   * Returns whether a service is in the feedback path. Its parts then know only the assumed
   * material and delay, and a wall that is held at a temperature replaces them.
   */
  public static boolean inLoop(Service<?> service) {
    return !OUTSIDE_LOOP.contains(service);
  }

  /** Returns the type when a scenario names none, if there is one. */
  public static Optional<String> defaultType(Service<?> service) {
    return switch (service.section()) {
      case "controller" -> Optional.empty();
      case "solver" -> Optional.of("chebyshev");
      case "integrator" -> Optional.of("radau");
      default -> Optional.of(NONE);
    };
  }

  /** Returns the services that a part's needs or exclusions name. */
  public static List<Service<?>> of(Set<Part.Need> needs) {
    return needs.stream().<Service<?>>map(Services::of).toList();
  }

  private static Service<?> of(Part.Need need) {
    return switch (need) {
      case MAP -> Service.MAP;
      case PROBE -> Service.PROBE;
      case ESTIMATOR -> Service.ESTIMATOR;
    };
  }
}
