package org.stefan.bridge.internal;

import com.google.common.base.CaseFormat;
import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.results.internal.files.Json;

/**
 * What one run's law sees, as numbers. The names are those of {@link Measurement} in snake case,
 * found by reflection, so that whatever it gains reaches the client.
 */
final class Readings {
  private static final Map<String, Method> METHODS = methods();

  /** Sent at each sample, in this order, and followed by the gradient and the Hessian. */
  static final List<String> SCALARS = namesTaking(0);

  /** Such as the temperature at a place, which the client must ask for. */
  static final List<String> FUNCTIONS = namesTaking(1);

  private static final Method[] SCALAR_METHODS =
      SCALARS.stream().map(METHODS::get).toArray(Method[]::new);

  private final boolean estimated;
  private final boolean[] refused = new boolean[SCALARS.size()];

  Readings(boolean estimated) {
    this.estimated = estimated;
  }

  private static Map<String, Method> methods() {
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : Measurement.class.getMethods()) {
      if (method.getReturnType() == double.class && !Modifier.isStatic(method.getModifiers())) {
        methods.put(
            CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, method.getName()), method);
      }
    }
    return methods;
  }

  private static List<String> namesTaking(int parameters) {
    return METHODS.entrySet().stream()
        .filter(entry -> entry.getValue().getParameterCount() == parameters)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Returns the scalars and the estimate, with room for more at the end. What the scenario cannot
   * give is NaN: a client that needs it asks with {@link #measure}, and is told why.
   */
  double[] of(Measurement now, Estimate estimate, int room) {
    int size = SCALAR_METHODS.length;
    double[] values = new double[size + 2 + room];
    for (int i = 0; i < size; i++) {
      try {
        values[i] = refused[i] ? Double.NaN : call(SCALAR_METHODS[i], now);
      } catch (IllegalStateException | UnsupportedOperationException e) {
        refused[i] = true; // An exception at every sample would cost more than the step.
        values[i] = Double.NaN;
      }
    }
    values[size] = estimated ? estimate.gradient() : Double.NaN;
    values[size + 1] = estimated ? estimate.hessian() : Double.NaN;
    return values;
  }

  /** Answers a request for one quantity. */
  static Map<String, Object> measure(Measurement now, Request request) {
    Method method = METHODS.get(request.text("name"));
    if (method == null) {
      throw new IllegalArgumentException("a measurement has no " + request.text("name"));
    }
    if (method.getParameterCount() == 0) {
      return values(call(method, now));
    }
    boolean indexed = method.getParameterTypes()[0] == int.class;
    return at(request, x -> indexed ? call(method, now, index(x)) : call(method, now, x));
  }

  /** Answers with a function's value at each of the request's places. */
  static Map<String, Object> at(Request request, DoubleUnaryOperator function) {
    return values(request.all("at").stream().mapToDouble(Readings::finite).map(function).toArray());
  }

  static Map<String, Object> values(double... values) {
    return Json.map("values", values);
  }

  private static double finite(String text) {
    if (text.endsWith("nan") || text.endsWith("inf")) {
      throw new IllegalArgumentException("the argument must be a finite number, not " + text);
    }
    return Double.parseDouble(text);
  }

  private static int index(double value) {
    if (value != (int) value || value < 0) {
      throw new IllegalArgumentException("an index must be a whole number from 0, not " + value);
    }
    return (int) value;
  }

  private static double call(Method method, Measurement now, Object... arguments) {
    try {
      return (Double) method.invoke(now, arguments);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getTargetException());
      throw new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a method of a public interface is public", e);
    }
  }
}
