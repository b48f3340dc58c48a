package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Closes an orbit from the first of several guesses that will do. */
final class OrbitSearch {
  private static final int TIMES_COMPARED = 7;
  private static final double SAME_MAP = 1e-6;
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
  @org.jspecify.annotations.Nullable
  Shooting find() {
    for (Supplier<double[]> guess : guesses()) {
      Shooting shooting;
      try {
        shooting = new Shooting(fine, guess.get());
      } catch (NoOrbit lost) {
        fail(lost);
        continue;
      }
      requirePeriodic(shooting);
      try {
        return shooting.close();
      } catch (NoOrbit open) {
        fail(open);
      }
    }
    return null;
  }

  private void fail(NoOrbit cause) {
    failure = failure.isEmpty() ? cause.reason() : failure;
  }

  /** Returns why the first guess failed. */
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
