package org.stefan.simulation.internal.loop;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.stefan.api.Medium;
import org.stefan.api.Service;
import org.stefan.api.Signal;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Watcher;

/** Shows an observer the loop at the output times, which have nothing to do with the steps. */
public final class OutputSampler implements Sample {
  /** Carries an observer's exception past the handling of a part's. */
  public static final class ObserverFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final RuntimeException thrown;

    ObserverFailure(RuntimeException thrown) {
      super(thrown);
      this.thrown = thrown;
    }
  }

  private final Loop loop;
  private final Consumer<Sample> observer;
  private final Set<Column> columns;
  private final Medium medium;
  private final Map<String, Signal> signals = new HashMap<>();
  private final double[] state;
  private final boolean solverLogs;
  private final double digits;
  private final double divisor;
  private double[] inner = new double[0];
  private long row;
  private double time;
  private double flux;
  private double probeFlux;

  public OutputSampler(Loop loop, Set<Column> columns, Watcher watcher) {
    this.loop = loop;
    this.columns = columns;
    observer = watcher.observer();
    medium = loop.parts.experiment().medium();
    state = new double[loop.size];
    loop.parts.signals().forEach(one -> signals.put(one.info().key(), one.signal()));
    solverLogs = signals.keySet().stream().anyMatch(key -> key.startsWith(Service.SOLVER + "."));
    // As a decimal fraction, so that the third row at 0.1 is 0.3 and not 0.30000000000000004.
    BigDecimal every = BigDecimal.valueOf(watcher.every()).stripTrailingZeros();
    boolean decimal = every.scale() > 0 && every.scale() <= 22 && every.precision() <= 7;
    digits = decimal ? every.unscaledValue().doubleValue() : watcher.every();
    divisor = decimal ? Math.pow(10, every.scale()) : 1;
  }

  private double nextTime() {
    return row * digits / divisor;
  }

  /** Shows the rows of a step. A row at its end belongs to the step after it. */
  public void before(Step step) {
    while (nextTime() < step.end() - Breaks.fuzz(step.end())) {
      step.interpolate(nextTime(), state);
      show();
    }
  }

  /** Shows the row at a time, if there is one. */
  public void at(double now, double[] exactState) {
    if (nextTime() <= now + Breaks.fuzz(now)) {
      System.arraycopy(exactState, 0, state, 0, state.length);
      show();
    }
  }

  /** Returns the values at a time that need not be a row's. */
  public Sample read(double now, double[] exactState) {
    System.arraycopy(exactState, 0, state, 0, state.length);
    evaluate(now);
    return this;
  }

  private void evaluate(double now) {
    time = now;
    loop.feedback.observe(loop.line.exactlyAt(now), state);
    Bus bus = loop.bus;
    flux = loop.side.wallFlux(bus);
    probeFlux = bus.probeFlux();
    if (solverLogs) {
      loop.side.rates(now, state, flux, new double[loop.size]); // A solver logs in its rates.
    }
    if (!Double.isFinite(
        flux
            + probeFlux
            + bus.command
            + bus.truth.outputOrZero()
            + bus.estimate.gradient()
            + bus.estimate.hessian()
            + bus.truth.storedHeat())) {
      loop.blame();
      throw new StepFailure("a value is no longer finite");
    }
  }

  private void show() {
    evaluate(nextTime());
    row++;
    try {
      observer.accept(this);
    } catch (RuntimeException e) {
      throw new ObserverFailure(e);
    }
  }

  @Override
  public double get(Column column) {
    if (!columns.contains(column)) {
      throw new NoSuchElementException("this run has no " + column.key());
    }
    Bus bus = loop.bus;
    return switch (column) {
      case TIME -> time;
      case INTERFACE -> bus.truth.interfacePosition();
      case OUTPUT -> bus.truth.outputOrZero();
      case COMMAND -> bus.actuator.gain * bus.command;
      case PROBE -> bus.actuator.gain * probeFlux;
      case FLUX -> medium.flux(loop.side.plant.wallFlux(time, state, flux));
      case WALL_TEMPERATURE -> medium.temperature(loop.side.wallValue(time, state, flux));
      case GRADIENT -> bus.estimate.gradient();
      case HESSIAN -> bus.estimate.hessian();
      case ENERGY -> loop.side.bodyEnergy(bus.truth.interfacePosition(), bus.truth.storedHeat());
    };
  }

  @Override
  public double get(String key) {
    Signal signal = signals.get(key);
    if (signal != null) {
      return signal.value();
    }
    for (Column column : columns) {
      if (column.key().equals(key)) {
        return get(column);
      }
    }
    throw new NoSuchElementException("this run has no " + key);
  }

  @Override
  public double temperature(double x) {
    return loop.side.temperature(state, x);
  }

  @Override
  public void profile(double[] temperatures) {
    if (inner.length != temperatures.length - 1) {
      inner = new double[temperatures.length - 1];
    }
    loop.side.plant.profile(state, inner);
    for (int i = 0; i < inner.length; i++) {
      temperatures[i] = medium.temperature(inner[i]);
    }
    temperatures[inner.length] = temperature(loop.bus.truth.interfacePosition());
  }
}
