package org.stefan.simulation.internal.loop;

import java.util.stream.DoubleStream;
import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.simulation.internal.model.RunParts;

/** The times at which a rate, or one of its low derivatives, may jump. No step crosses one. */
public final class Breaks {
  /** Each trip round the loop makes the start's jump smoother by at least one order. */
  private static final int TRIPS = 6;

  private final double[] echoesOfStart;

  /** How long after a jump it is felt again; the first is 0. */
  private final double[] lags;

  private final double[] periods;
  private final Controller controller;
  private final Curve[] curves;

  /** The next break of each curve for each lag. Finding one in a formula takes a search. */
  private final double[][] known;

  private final Echoes echoes;
  private boolean anyStated;

  Breaks(RunParts parts, DelayLine line) {
    controller = parts.controller();
    curves = parts.timeCurves().toArray(new Curve[0]);
    lags =
        DoubleStream.of(0, line.delay, line.horizon, line.window, line.replay).distinct().toArray();
    known = new double[lags.length][curves.length];
    echoes = new Echoes(lags);
    periods = parts.samplePeriods();
    DoubleStream.Builder times = DoubleStream.builder().add(line.replay);
    for (int delays = 0; delays <= TRIPS; delays++) {
      for (int horizons = 0; delays + horizons <= TRIPS; horizons++) {
        double time = delays * line.delay + horizons * line.horizon;
        times.add(time).add(time + line.window);
      }
    }
    echoesOfStart = times.build().sorted().toArray();
  }

  /** Returns how far apart two times may be and still be the same but for round-off. */
  public static double fuzz(double time) {
    return 16 * Math.ulp(time);
  }

  /** Notes a jump that nobody could announce, which will be felt again after each lag. */
  void echo(double time) {
    echoes.add(time);
  }

  /** Returns whether a curve or the controller has announced a break so far. */
  boolean anyStated() {
    return anyStated;
  }

  /** Returns the first break after a time, or infinity. Times must not go back. */
  double after(double time) {
    double beyond = time + fuzz(time);
    double next = echoes.after(beyond);
    if (beyond < echoesOfStart[echoesOfStart.length - 1]) {
      int first = 0;
      while (echoesOfStart[first] <= beyond) {
        first++;
      }
      next = Math.min(next, echoesOfStart[first]);
    }
    for (int i = 0; i < lags.length; i++) {
      double lag = lags[i];
      if (beyond >= lag) {
        next = Math.min(next, stated(time, beyond, lag, known[i]));
        for (double period : periods) {
          next = Math.min(next, (Math.floor((beyond - lag) / period) + 1) * period + lag);
        }
      }
    }
    return next;
  }

  private double stated(double time, double beyond, double lag, double[] ofCurves) {
    double next = controller.nextBreak(beyond - lag) + lag;
    next = next > time ? next : Double.POSITIVE_INFINITY;
    for (int c = 0; c < curves.length; c++) {
      if (!(ofCurves[c] > beyond)) {
        ofCurves[c] = curves[c].nextBreak(beyond - lag) + lag;
      }
      next = ofCurves[c] > time && ofCurves[c] < next ? ofCurves[c] : next;
    }
    anyStated |= next < Double.POSITIVE_INFINITY;
    return next;
  }
}
