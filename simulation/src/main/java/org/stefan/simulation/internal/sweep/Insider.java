package org.stefan.simulation.internal.sweep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.internal.assembly.Plan;

/** What the public classes wrap. Java has no access level between a package and the world. */
public abstract class Insider {
  private static volatile @Nullable Insider installed;

  public static Insider get() {
    if (installed == null) {
      try {
        Class.forName("org.stefan.simulation.Insight");
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
    return Objects.requireNonNull(installed);
  }

  protected static void install(Insider insider) {
    installed = insider;
  }

  public abstract Document document(Scenario scenario);

  public abstract Scenario scenario(Document document);

  public abstract Plan plan(Simulation simulation);
}
