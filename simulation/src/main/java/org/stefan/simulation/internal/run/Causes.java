package org.stefan.simulation.internal.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stefan.api.ExplicitIntegrator;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.api.StepFailure;
import org.stefan.api.Wrapper;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.plugin.Blame;
import org.stefan.simulation.internal.problem.Heap;

/** Says in plain words why a run ended early. */
final class Causes {

  private Causes() {}

  static String ofDivergence(
      StepFailure failure, RunParts parts, Optional<Service<?>> culprit, double supercooling) {
    if (culprit.isPresent()) {
      return "the " + parts.label(culprit.get()) + " gave a value that is not a finite number";
    }

    Medium medium = parts.experiment().medium();
    // A fixed explicit step fails at its stability limit, which says nothing about the solution.
    boolean unstable =
        parts.integrator() instanceof ExplicitIntegrator explicit
            && explicit.fixedStep().isPresent();
    // The true solution can blow up only once u has fallen below -1.
    if (!unstable
        && supercooling * medium.material().heatCapacity() > medium.material().latentHeat()) {
      return "the solution blew up: the "
          + (medium.freezing() ? "solid was superheated" : "liquid was supercooled")
          + " by up to "
          + Numbers.brief(supercooling)
          + " K, and the interface ran back without bound ("
          + failure.getMessage()
          + ")";
    }
    return "the "
        + parts.label(Service.SOLVER)
        + " and the "
        + parts.label(Service.INTEGRATOR)
        + " could not go on: "
        + failure.getMessage();
  }

  /** Names the part whose code is innermost on the stack. */
  static String ofException(Throwable thrown, RunParts parts) {
    if (thrown instanceof OutOfMemoryError error && Blame.plugin(thrown).isEmpty()) {
      return Heap.explain(error);
    }
    Map<String, Set<Service<?>>> owners = new HashMap<>();
    parts.all().forEach(made -> own(owners, made.part(), made.service()));
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String name = frame.getClassName();
      Set<Service<?>> suspects = owners.getOrDefault(name, owners.get(outermost(name)));
      if (suspects != null) {
        if (suspects.size() > 1) {
          break; // One file holds several parts, and only the line can tell them apart.
        }
        Service<?> owner = suspects.iterator().next();
        String place = Blame.plugin(thrown).isPresent() ? "" : Blame.place(frame);
        return "the " + parts.label(owner) + " threw " + Blame.describe(thrown) + place;
      }
    }
    return Plugin.explain(thrown).orElse("the run was stopped by " + thrown);
  }

  private static void own(Map<String, Set<Service<?>>> owners, Object part, Service<?> service) {
    if (part instanceof Wrapper<?> wrapper) {
      own(owners, wrapper.inner(), service);
    }
    String name = part.getClass().getName();
    for (String key : List.of(name, outermost(name))) {
      owners.computeIfAbsent(key, absent -> new HashSet<>()).add(service);
    }
  }

  private static String outermost(String className) {
    int nested = className.indexOf('$');
    return nested < 0 ? className : className.substring(0, nested);
  }
}
