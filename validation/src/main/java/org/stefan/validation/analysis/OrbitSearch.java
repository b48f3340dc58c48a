package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;

/** Closes an orbit from the first of several guesses that will do. */
final class OrbitSearch {
  private static final int TIMES_COMPARED = 7;
  private static final double SAME_MAP = 1e-6;
  private static final double WEAKER = 1.0 / 32;
  private static final double LEAST_FACTOR = 1.1;
  private static final int OWN_PERIODS = 200;

  private final TrueLoop loop;
  private final PeriodMap rough;
  private final PeriodMap fine;
  private String failure = "";

  OrbitSearch(TrueLoop loop) {
    this.loop = loop;
    rough = loop.roughMap(SoftStart.MOST_PERIODS);
    fine = loop.fineMap();
  }

  /** Returns the closed orbit, or null. Throws {@link NoOrbit} if the loop is not periodic. */
  @Nullable Shooting find() {
    Shooting closed = fromGuesses();
    closed = closed != null ? closed : fromWeakerGain();
    if (closed != null) {
      requirePeriodic(closed);
    }
    return closed;
  }

  private @Nullable Shooting fromGuesses() {
    for (Supplier<double[]> guess : guesses()) {
      try {
        return new Shooting(fine, guess.get()).close();
      } catch (NoOrbit lost) {
        failure = failure.isEmpty() ? lost.reason() : failure;
      }
    }
    return null;
  }

  /** A strong law throws the front off any guess, so the orbit is followed up from a weak one. */
  private @Nullable Shooting fromWeakerGain() {
    double share = 1;
    Shooting closed = null;
    for (int attempt = 0; attempt < 2 && closed == null; attempt++) {
      share *= WEAKER;
      closed = loop.weakened(share).map(weak -> new OrbitSearch(weak).fromGuesses()).orElse(null);
    }
    double factor = 2;
    while (closed != null && share < 1) {
      double next = Math.min(1, share * factor);
      try {
        closed = new Shooting(loop.weakened(next).orElseThrow().fineMap(), closed.point()).close();
        share = next;
      } catch (NoOrbit lost) {
        factor = Math.sqrt(next / share);
        if (factor < LEAST_FACTOR) {
          failure =
              "it can be followed only up to "
                  + Numbers.brief(100 * share)
                  + "% of controller.gain, and then "
                  + lost.reason();
          return null;
        }
      }
    }
    return closed;
  }

  /** Returns why there is no orbit. */
  String failure() {
    return failure;
  }

  /** The orbit at the optimizer is the one that is meant, wherever the scenario's start leads. */
  private List<Supplier<double[]>> guesses() {
    List<Supplier<double[]>> guesses = new ArrayList<>();
    OptionalDouble optimizer = loop.given.optimizer(0);
    if (optimizer.isPresent()
        && optimizer.getAsDouble() > 0
        && optimizer.getAsDouble() < rough.length) {
      for (int gentleness : new int[] {1, 6}) {
        guesses.add(
            () -> SoftStart.guess(rough, loop.resting(optimizer.getAsDouble()), gentleness));
      }
    }
    guesses.add(
        () -> {
          rough.startFrom(rough.initialState());
          int periods = Math.max(OWN_PERIODS, Math.min(SoftStart.MOST_PERIODS, loop.ownPeriods()));
          rough.advanceTo(rough.section + periods * rough.period);
          return rough.point();
        });
    return guesses;
  }

  /** Compares the first period with some that are spread over the scenario's run. */
  private void requirePeriodic(Shooting shooting) {
    double[] point = shooting.point();
    double[] first = fine.apply(point);
    for (int i = 1; i <= TIMES_COMPARED; i++) {
      double time =
          fine.section + fine.period * Math.ceil((double) loop.ownPeriods() * i / TIMES_COMPARED);
      double gap;
      try {
        gap = shooting.section.between(first, fine.apply(time, point)).getNorm();
      } catch (NoOrbit lost) {
        gap = Double.POSITIVE_INFINITY;
      }
      if (!(gap <= SAME_MAP)) {
        throw loop.changesAt(time);
      }
    }
  }
}
