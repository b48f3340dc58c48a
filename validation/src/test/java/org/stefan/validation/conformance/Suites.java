package org.stefan.validation.conformance;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.stefan.api.Service;

/** Each service's suite, for parts that are known only when the tests run. */
final class Suites {
  static final Map<Service<?>, Function<Candidate, PartConformance<?>>> ALL =
      Map.of(
          Service.MAP,
          candidate ->
              new MapConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.OBSERVER,
          candidate ->
              new ObserverConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.PROBE,
          candidate ->
              new ProbeConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.ESTIMATOR,
          candidate ->
              new EstimatorConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.CONTROLLER,
          candidate ->
              new ControllerConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.INTEGRATOR,
          candidate ->
              new IntegratorConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              },
          Service.SOLVER,
          candidate ->
              new SolverConformance() {
                @Override
                protected Candidate candidate() {
                  return candidate;
                }
              });

  private Suites() {}

  /** Returns a suite's tests by name. */
  static Map<String, Executable> tests(Service<?> service, Candidate candidate) {
    PartConformance<?> suite = ALL.get(service).apply(candidate);
    Map<String, Executable> tests = new TreeMap<>();
    for (Method test :
        AnnotationSupport.findAnnotatedMethods(
            suite.getClass(), Test.class, HierarchyTraversalMode.TOP_DOWN)) {
      tests.put(
          test.getName(),
          () -> {
            try {
              test.invoke(suite);
            } catch (InvocationTargetException e) {
              throw new AssertionError(
                  candidate.part(service).name() + ", " + test.getName() + ": " + e.getCause(),
                  e.getCause());
            }
          });
    }
    return tests;
  }
}
