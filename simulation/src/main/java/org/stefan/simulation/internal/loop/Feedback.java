package org.stefan.simulation.internal.loop;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Service;

/** The path from the plant's state to the command: it runs the {@link Stages} on one bus. */
final class Feedback {
  private final Bus bus;
  private final Stage[] stages;
  private final Slice[] slices;
  private final int sent;
  private final boolean predicts;

  Feedback(Bus bus, Stage[] stages, boolean predicts) {
    this.bus = bus;
    this.stages = stages;
    this.predicts = predicts;
    slices = Stream.of(bus.layout.slices).filter(s -> s.state.length > 0).toArray(Slice[]::new);
    sent = bus.layout.sent;
  }

  /** Sets the parts' states, given the plant's. Each part sees those set before its own. */
  void initialize(DelayedInputs start, double[] all) {
    for (Slice slice : bus.layout.slices) {
      measure(start, all, false);
      for (Stage stage : stages) {
        stage.prime();
      }
      slice.initialize(slice.viewOr(bus.seen), all);
    }
  }

  /** Lets every stage renew what it holds, if that is due. */
  void sample(DelayedInputs now, double[] all) {
    measure(now, all, false);
    for (Stage stage : stages) {
      stage.sample();
    }
    bus.evaluating = false;
  }

  /** Works out the command and every signal. */
  void observe(DelayedInputs now, double[] all) {
    observe(now, all, false);
  }

  /** The same, told whether this is a stage of a step whose plant is already solved. */
  void observe(DelayedInputs now, double[] all, boolean solved) {
    measure(now, all, solved);
    for (Stage stage : stages) {
      stage.evaluate();
    }
    bus.evaluating = false;
  }

  /** Works out the command, and fills in the rates of this side's states. */
  void evaluate(DelayedInputs now, double[] all, double[] rate) {
    evaluate(now, all, rate, false);
  }

  void evaluate(DelayedInputs now, double[] all, double[] rate, boolean solved) {
    observe(now, all, solved);
    for (Slice slice : slices) {
      slice.storeRates(rate);
    }
    rate[sent] = bus.commandApplied();
  }

  private void measure(DelayedInputs now, double[] all, boolean solved) {
    bus.now = now;
    bus.state = all;
    bus.evaluating = true;
    bus.truth.measure(predicts ? all[sent] - now.sentBefore : 0, solved);
    for (Slice slice : slices) {
      slice.load(all);
    }
  }

  void errorScales(double[] all, double[] scale) {
    for (Slice slice : slices) {
      slice.errorScales(all, scale);
    }
    scale[sent] = bus.parts.experiment().length();
  }

  /** Returns the first part of the last evaluation that made finite input into something else. */
  @Nullable Service<?> culprit() {
    TrueView truth = bus.truth;
    double position = truth.interfacePosition();
    if (!(position >= 0)
        || !Double.isFinite(position + truth.storedHeat() + truth.heatInFlight())) {
      return null;
    }
    if (!Double.isFinite(truth.outputOrZero())) {
      return Service.MAP;
    }
    for (Stage stage : stages) {
      Service<?> culprit = stage.culprit();
      if (culprit != null) {
        return culprit;
      }
    }
    return null;
  }
}
