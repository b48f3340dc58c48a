package org.stefan.simulation.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The tasks. Each follows from the version, the seed, its tier and its number alone. */
public final class Tasks {
  /** Scores can be compared only if this is the same. */
  public static final int VERSION = 1;

  /** The seed of the standard set. */
  public static final long SEED = 0;

  /** How many tasks each tier of the standard set has. */
  public static final int PER_TIER = 20;

  private Tasks() {}

  /** Returns the standard set, tier by tier. */
  public static List<Task> standard() {
    return draw(List.of(Tier.values()), PER_TIER, SEED);
  }

  /** Returns the first tasks of some tiers. */
  public static List<Task> draw(List<Tier> tiers, int perTier, long seed) {
    List<Task> tasks = new ArrayList<>();
    for (Tier tier : tiers) {
      for (int number = 1; number <= perTier; number++) {
        tasks.add(task(tier, number, seed));
      }
    }
    return List.copyOf(tasks);
  }

  /** Returns one task. Numbers start at 1, and have no end. */
  public static Task task(Tier tier, int number, long seed) {
    if (number < 1) {
      throw new IllegalArgumentException("tasks are numbered from 1, not " + number);
    }
    Draw draw = new Draw(tier, number, seed);
    return new Task(tier, number, draw, draw.scale);
  }

  /**
   * Returns the task with a {@linkplain Task#name name}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Task named(String name, long seed) {
    for (Tier tier : Tier.values()) {
      if (name.matches(tier.key() + "-0*[1-9][0-9]{0,7}")) {
        return task(tier, Integer.parseInt(name.substring(tier.key().length() + 1)), seed);
      }
    }
    throw new IllegalArgumentException(
        "'"
            + name
            + "' is not a tier and a number from 1, such as noise-7; the tiers are "
            + keys());
  }

  /**
   * Returns the tier with a {@linkplain Tier#key key}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Tier tier(String key) {
    return Arrays.stream(Tier.values())
        .filter(tier -> tier.key().equals(key))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("'" + key + "' is not one of the tiers " + keys()));
  }

  private static String keys() {
    return Arrays.stream(Tier.values()).map(Tier::key).collect(Collectors.joining(", "));
  }
}
