package org.stefan.input.internal.table;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a wall clock does that time does not: it starts again, and it is put forward and back. */
final class ClockChanges {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final Set<Month> SEASONS =
      EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

  private final TextColumn cells;
  private final long[] seconds;
  private final List<String> notes;

  /** Takes what the clock showed in each row, in seconds, which it corrects in place. */
  ClockChanges(TextColumn cells, long[] seconds, List<String> notes) {
    this.cells = cells;
    this.seconds = seconds;
    this.notes = notes;
  }

  /** Adds a period each time that a clock without a date starts again. */
  void unwrap(int period) {
    long[] steps = steps();
    if (Arrays.stream(seconds).anyMatch(time -> time > period)
        || Arrays.stream(steps).allMatch(step -> step >= 0)) {
      return;
    }
    long forward = Arrays.stream(steps).filter(step -> step > 0).count();
    long backward = Arrays.stream(steps).filter(step -> step < 0).count();
    if (forward == 0) {
      if (backward == 1 && Arrays.stream(steps).sum() < -period / 2) {
        throw cells.refusal(
            steps.length,
            "the clock may have started again, or the rows may be newest first; add the date");
      }
      return;
    }
    // A step round the dial is the longer one on it, so the shorter ones show the direction.
    long shortForward =
        Arrays.stream(steps)
            .filter(step -> Math.floorMod(step, period) <= period / 2 && step != 0)
            .count();
    int direction = 2 * shortForward >= forward + backward ? 1 : -1;
    long longest = Arrays.stream(steps).map(step -> step * direction).max().orElse(0);
    long allowed = Math.min(period / 2, Math.max(period / 24, 4 * longest));
    long added = 0;
    for (int i = 0; i < steps.length; i++) {
      long step = steps[i] * direction;
      if (step < 0 && step + period <= allowed) {
        if (added == 0) {
          notes.add(
              (period == DAY ? "the clock passes midnight" : "the minutes start again")
                  + (" at line " + cells.line(i + 1) + ", and the time runs on"));
        }
        added += (long) direction * period;
      }
      seconds[i + 1] += added;
    }
  }

  /** Notes a step that is an hour longer or shorter than those around it, on a likely night. */
  void noteDaylightSaving() {
    long[] steps = steps();
    long direction = seconds[steps.length] < seconds[0] ? -1 : 1;
    long[] sorted = Arrays.stream(steps).map(step -> step * direction).sorted().toArray();
    for (int i = 0; i < steps.length && steps.length > 1; i++) {
      long step = steps[i] * direction;
      long usual = steps.length > 2 ? sorted[(steps.length - 1) / 2] : steps[1 - i] * direction;
      long from = Math.min(seconds[i], seconds[i + 1]);
      boolean night =
          Math.floorMod(from, DAY) <= 3 * HOUR || Math.floorMod(from, DAY) + step >= DAY;
      if (usual > 0
          && Math.abs(Math.abs(step - usual) - HOUR) <= Math.min(60, usual / 4)
          && night
          && SEASONS.contains(LocalDateTime.ofEpochSecond(from, 0, ZoneOffset.UTC).getMonth())) {
        notes.add(
            String.format(
                "an hour is %s before %s on line %s; if the clocks changed for daylight saving, set"
                    + " zone, as in zone: Europe/Berlin",
                step > usual ? "missing" : "repeated", cells.cell(i + 1), cells.line(i + 1)));
        return;
      }
    }
  }

  /**
   * Converts local times. Of an hour that comes twice, the order of the rows tells which is meant.
   */
  void toUniversal(ZoneId zone) {
    int last = seconds.length - 1;
    boolean newestFirst = seconds[last] < seconds[0];
    long previous = Long.MIN_VALUE;
    for (int k = 0; k <= last; k++) {
      int i = newestFirst ? last - k : k;
      LocalDateTime local = LocalDateTime.ofEpochSecond(seconds[i], 0, ZoneOffset.UTC);
      List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
      if (offsets.isEmpty()) {
        throw cells.refusal(
            i,
            cells.cell(i)
                + (" does not exist in " + zone)
                + "; if the logger keeps winter time, set zone to a fixed one such as +01:00");
      }
      long early = local.toEpochSecond(offsets.get(0));
      boolean sameSecond =
          early == previous && !cells.cell(i).equals(cells.cell(newestFirst ? i + 1 : i - 1));
      previous =
          early > previous || sameSecond
              ? early
              : local.toEpochSecond(offsets.get(offsets.size() - 1));
      seconds[i] = previous;
    }
  }

  private long[] steps() {
    return IntStream.range(1, seconds.length).mapToLong(i -> seconds[i] - seconds[i - 1]).toArray();
  }
}
