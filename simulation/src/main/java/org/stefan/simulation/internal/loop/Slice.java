package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Measurement;
import org.stefan.api.Service;
import org.stefan.api.Stateful;

/** A part's own states and rates, copied from and to the loop's arrays. */
final class Slice {
  final double[] state;
  final double[] rate;
  final int from;
  final int to;
  final Service<?> service;
  private final Stateful part;
  private @Nullable View view;
  private final double[] scales;
  private boolean started;
  private boolean startedFinite = true;

  Slice(Service<?> service, Stateful part, int from) {
    this.service = service;
    this.part = part;
    this.from = from;
    to = from + part.stateSize();
    state = new double[to - from];
    rate = new double[to - from];
    scales = new double[to - from];
    Arrays.setAll(scales, part::stateScale);
  }

  void initialize(Measurement first, double[] all) {
    part.initialize(first, state);
    started = true;
    startedFinite = finite(state);
    store(all);
  }

  boolean started() {
    return started;
  }

  void store(double[] all) {
    System.arraycopy(state, 0, all, from, state.length);
  }

  /** Gives this part a view other than the one at the end of the feedback path. */
  void see(View own) {
    view = own;
  }

  View viewOr(View last) {
    return view == null ? last : view;
  }

  // Most parts have one state, for which a loop or an array copy costs more than the part itself.
  void load(double[] all) {
    if (state.length == 1) {
      state[0] = all[from];
    } else {
      System.arraycopy(all, from, state, 0, state.length);
    }
  }

  void storeRates(double[] all) {
    if (rate.length == 1) {
      all[from] = rate[0];
    } else {
      System.arraycopy(rate, 0, all, from, rate.length);
    }
  }

  boolean finite() {
    return startedFinite && finite(rate);
  }

  private static boolean finite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  void errorScales(double[] all, double[] scale) {
    for (int i = 0; i < scales.length; i++) {
      scale[from + i] = Math.max(scales[i], Math.abs(all[from + i]));
    }
  }
}
