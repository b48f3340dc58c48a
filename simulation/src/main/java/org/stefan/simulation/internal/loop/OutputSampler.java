package org.stefan.simulation.internal.loop;

import java.math.BigDecimal;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.stefan.api.Medium;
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
  private final DelayedInputs moment = new DelayedInputs();
  private final double[] state;
  private final double digits;
  private final double divisor;
  private double[] inner = new double[0];
  private long row;
  private double flux;
  private double probeFlux;

  public OutputSampler(Loop loop, Set<Column> columns, Watcher watcher) {
    this.loop = loop;
    this.columns = columns;
    observer = watcher.observer();
    medium = loop.parts.experiment().medium();
    state = new double[loop.size];
    // As a decimal fraction, so that the third row at 0.1 is 0.3 and not 0.30000000000000004.
    BigDecimal every = BigDecimal.valueOf(watcher.every()).stripTrailingZeros();
    boolean decimal = every.scale() > 0 && every.scale() <= 22 && every.precision() <= 7;
    digits = decimal ? every.unscaledValue().doubleValue() : watcher.every();
    divisor = decimal ? Math.pow(10, every.scale()) : 1;
  }

  private double nextTime() {
    return row * digits / divisor;
  }

  /** Shows the rows of a step before a time. A row on a break belongs to the step after it. */
  public void before(double end, Step step) {
    while (nextTime() < end - Breaks.fuzz(end)) {
      step.interpolate(nextTime(), state);
      show();
    }
  }

  /** Shows the row at a time, if there is one. */
  public void at(double time, double[] exactState) {
    if (nextTime() <= time + Breaks.fuzz(time)) {
      System.arraycopy(exactState, 0, state, 0, state.length);
      show();
    }
  }

  private void show() {
    moment.set(nextTime(), loop.parts.probe().frequency());
    loop.line.recall(moment);
    loop.observe(moment, state);
    Feedback feedback = loop.feedback;
    flux = loop.wallFlux(moment, state);
    probeFlux = feedback.probeFlux();
    if (!Double.isFinite(
        flux
            + probeFlux
            + feedback.command()
            + feedback.outputOrZero()
            + feedback.estimate.gradient()
            + feedback.estimate.hessian()
            + feedback.storedHeat())) {
      loop.blame();
      throw new StepFailure("a value is no longer finite");
    }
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
    Feedback feedback = loop.feedback;
    return switch (column) {
      case TIME -> moment.time;
      case INTERFACE -> feedback.interfacePosition();
      case OUTPUT -> feedback.outputOrZero();
      case COMMAND -> loop.line.actuator.gain * feedback.command();
      case PROBE -> loop.line.actuator.gain * probeFlux;
      case FLUX -> medium.flux(flux);
      case WALL_TEMPERATURE -> medium.temperature(loop.wallValue(moment.time, state));
      case GRADIENT -> feedback.estimate.gradient();
      case HESSIAN -> feedback.estimate.hessian();
      case ENERGY -> feedback.interfacePosition() + feedback.storedHeat();
    };
  }

  @Override
  public double temperature(double x) {
    double fraction = x / loop.feedback.interfacePosition();
    return medium.temperature(
        fraction >= 1 ? 0 : loop.plant.scaledTemperature(state, Math.max(0, fraction)));
  }

  @Override
  public void profile(double[] temperatures) {
    if (inner.length != temperatures.length - 1) {
      inner = new double[temperatures.length - 1];
    }
    loop.plant.profile(state, inner);
    for (int i = 0; i < inner.length; i++) {
      temperatures[i] = medium.temperature(inner[i]);
    }
    temperatures[inner.length] = medium.temperature(0);
  }
}
