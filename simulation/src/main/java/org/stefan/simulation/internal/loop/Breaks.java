package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.simulation.internal.model.RunParts;

/** The times at which a rate, or one of its low derivatives, may jump. No step crosses one. */
final class Breaks {
  /** Each trip round the loop makes the start's jump smoother by at least one order. */
  private static final int TRIPS = 6;

  private final double[] echoesOfStart;
  private final double[] lags;
  private final double[] periods;
  private final Controller controller;
  private final @Nullable Curve wall;

  Breaks(RunParts parts, double delay, double horizon, double window) {
    controller = parts.controller();
    wall = parts.experiment().wallTemperature();
    lags = DoubleStream.of(0, delay, horizon, window).distinct().toArray();
    periods =
        DoubleStream.of(
                RunParts.periodOf(controller),
                RunParts.periodOf(parts.estimator()),
                parts.conditions().jumpPeriod())
            .filter(Double::isFinite)
            .toArray();
    double[] echoes = new double[(TRIPS + 1) * (TRIPS + 2)];
    int count = 0;
    for (int delays = 0; delays <= TRIPS; delays++) {
      for (int horizons = 0; delays + horizons <= TRIPS; horizons++) {
        echoes[count++] = delays * delay + horizons * horizon;
        echoes[count++] = delays * delay + horizons * horizon + window;
      }
    }
    Arrays.sort(echoes);
    echoesOfStart = echoes;
  }

  /** Returns how far apart two times may be and still be the same but for round-off. */
  static double fuzz(double time) {
    return 16 * Math.ulp(time);
  }

  /** Returns the first break after a time, or infinity. */
  double after(double time) {
    double beyond = time + fuzz(time);
    double next = wall == null ? Double.POSITIVE_INFINITY : wall.nextBreak(beyond);
    for (double echo : echoesOfStart) {
      if (echo > beyond) {
        next = Math.min(next, echo);
        break;
      }
    }
    for (double lag : lags) {
      if (beyond >= lag) {
        double stated = controller.nextBreak(beyond - lag) + lag;
        next = stated > time ? Math.min(next, stated) : next;
        for (double period : periods) {
          next = Math.min(next, (Math.floor((beyond - lag) / period) + 1) * period + lag);
        }
      }
    }
    return next;
  }
}
