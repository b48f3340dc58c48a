package org.stefan.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.stefan.api.Service;
import org.stefan.simulation.Stefan;
import org.stefan.validation.internal.study.CaseStudies;
import org.stefan.validation.internal.study.Methods;

/**
 * Exact cases on solvers and integrators, refined in space and in time. Immutable. Each method that
 * takes a choice throws {@link IllegalArgumentException} for a bad one.
 *
 * <pre>{@code
 * List<Study> studies = Validation.of(Stefan.create()).solvers(List.of("enthalpy")).run();
 * boolean trusted = studies.stream().allMatch(Study::passed);
 * }</pre>
 */
public final class Validation {
  private final Stefan stefan;
  private final Methods methods;
  private List<ExactCase> cases = List.of();
  private List<String> solvers;
  private List<String> integrators;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private double ratio = 2;

  private Validation(Stefan stefan) {
    this.stefan = stefan;
    methods = new Methods(stefan);
    solvers = methods.names(Service.SOLVER);
    integrators = methods.names(Service.INTEGRATOR);
  }

  /** Starts with every built-in case, every solver and integrator, and a ratio of 2. */
  public static Validation of(Stefan stefan) {
    return new Validation(stefan).cases(ExactCases.all());
  }

  private Validation copy() {
    Validation copy = new Validation(stefan);
    copy.cases = cases;
    copy.solvers = solvers;
    copy.integrators = integrators;
    copy.settings.putAll(settings);
    copy.ratio = ratio;
    return copy;
  }

  /** Chooses the cases, which may be your own. */
  public Validation cases(List<ExactCase> chosen) {
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("there must be a case to validate");
    }
    Validation copy = copy();
    copy.cases = List.copyOf(chosen);
    return copy;
  }

  /** Chooses the solvers by type. */
  public Validation solvers(List<String> types) {
    Validation copy = copy();
    copy.solvers = methods.choose(Service.SOLVER, types);
    return copy;
  }

  /** Chooses the integrators of the studies in time by type. */
  public Validation integrators(List<String> types) {
    Validation copy = copy();
    copy.integrators = methods.choose(Service.INTEGRATOR, types);
    return copy;
  }

  /** Sets how much finer each level is than the one before: above 1, and at most 100. */
  public Validation ratio(double factor) {
    Validation copy = copy();
    copy.ratio = Methods.checkRatio(factor);
    return copy;
  }

  /** Gives every run a key of a solver's or an integrator's own. The studies set the others. */
  public Validation with(String key, Object value) {
    if (!key.matches("(solver|integrator)\\.(?!(type|nodes|step|tolerance)$).+")) {
      throw new IllegalArgumentException(
          key
              + " is set by the cases or the studies; only a solver's or an integrator's other keys"
              + " can be given");
    }
    Validation copy = copy();
    copy.settings.put(key, value);
    return copy;
  }

  /**
   * Runs the studies on all processors, and returns them by case and solver. A solver is left out
   * of a case whose plant it does not support.
   *
   * @throws org.stefan.simulation.InvalidScenarioException if a case or a part's keys are refused
   */
  public List<Study> run() {
    return run(share -> {});
  }

  /** Does the same, and tells the share of the studies that are done, from any thread. */
  public List<Study> run(DoubleConsumer progress) {
    List<Supplier<Optional<Study>>> work =
        cases.parallelStream().map(this::plan).flatMap(List::stream).toList();
    AtomicInteger done = new AtomicInteger();
    return work.parallelStream()
        .map(
            next -> {
              Optional<Study> study = next.get();
              progress.accept((double) done.incrementAndGet() / work.size());
              return study;
            })
        .flatMap(Optional::stream)
        .toList();
  }

  private List<Supplier<Optional<Study>>> plan(ExactCase exact) {
    CaseStudies given = new CaseStudies(stefan, exact, settings, ratio);
    Optional<ExactCase> smooth = exact.smooth();
    CaseStudies timed =
        smooth
            .filter(later -> !later.equals(exact))
            .map(later -> new CaseStudies(stefan, later, settings, ratio))
            .orElse(given);
    List<Supplier<Optional<Study>>> work = new ArrayList<>();
    for (String solver : solvers) {
      if (!given.suits(solver)) {
        continue;
      }
      work.add(() -> Optional.of(given.inSpace(solver)));
      for (String integrator : integrators) {
        work.add(() -> timed.inTime(solver, integrator, smooth.isEmpty()));
      }
    }
    return work;
  }
}
