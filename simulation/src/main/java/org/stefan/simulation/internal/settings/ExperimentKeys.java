package org.stefan.simulation.internal.settings;

import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Experiment;

/** How the sections that select no part become an {@link Experiment}. */
public final class ExperimentKeys {
  /**
   * The front-fixed equations are singular at s = 0, so such a start gets this share of the bar.
   */
  private static final double SEED = 1e-9;

  private static final long MOST_ROWS = 100_000_000;

  /** Beyond these, products such as ρ c_p L² / k leave the range of a double on the way. */
  private static final double SMALLEST = 1e-15;

  private static final double LARGEST = 1e15;

  private ExperimentKeys() {}

  private static void checkSize(Settings settings, String section, Parameter<Double> parameter) {
    double size = Math.abs(settings.find(section, parameter).orElse(1.0));
    boolean positive = parameter.range().min() == 0;
    if (size > LARGEST || (positive && size > 0 && size < SMALLEST)) {
      settings.refuse(
          section + "." + parameter.name(),
          "is beyond any physical size; the limits are 1e-15 and 1e15 " + parameter.unit());
    }
  }

  /** Refuses values that are absurd, or do not fit each other. */
  public static void check(Settings settings) {
    checkSize(settings, "material", Sections.CONDUCTIVITY);
    checkSize(settings, "material", Sections.DENSITY);
    checkSize(settings, "material", Sections.HEAT_CAPACITY);
    checkSize(settings, "material", Sections.LATENT_HEAT);
    checkSize(settings, "material", Sections.MELTING_TEMPERATURE);
    checkSize(settings, "plant", Sections.LENGTH);
    checkSize(settings, "plant", Sections.INITIAL_INTERFACE);
    checkSize(settings, "plant", Sections.INITIAL_TEMPERATURE);
    checkSize(settings, "run", Sections.DURATION);
    Optional<Double> length = settings.find("plant", Sections.LENGTH);
    Optional<Double> start = settings.find("plant", Sections.INITIAL_INTERFACE);
    if (length.isPresent() && start.isPresent() && start.get() >= length.get()) {
      settings.refuse(
          "plant.initial_interface",
          "must be less than plant.length, " + Numbers.exact(length.get()) + " m");
    }
    if (start.isPresent() && start.get() > 0) {
      InitialProfile.check(settings, start.get());
    }
    Optional<Double> duration = settings.find("run", Sections.DURATION);
    Optional<Double> every = settings.find("run", Sections.OUTPUT_EVERY);
    if (duration.isPresent() && every.isPresent() && duration.get() / every.get() > MOST_ROWS) {
      settings.refuse(
          "run.output_every",
          "gives "
              + Numbers.brief(duration.get() / every.get())
              + " rows over run.duration; at most "
              + MOST_ROWS
              + " are allowed");
    }
    Optional<Curve> wall = settings.find("plant", Sections.WALL_TEMPERATURE);
    if (wall.isPresent() && !Double.isFinite(wall.get().value(0))) {
      settings.refuse("plant.wall_temperature", "has no finite value at t = 0");
    }
    if (wall.isPresent() && settings.find("plant", Sections.DELAY).orElse(0.0) > 0) {
      settings.note("plant.delay", "is ignored: plant.wall_temperature acts at once");
    }
  }

  /** Returns the experiment, unless a value that it needs was refused. */
  public static Optional<Experiment> of(Settings settings) {
    for (Problem problem : settings.problems) {
      if (Sections.all().containsKey(Document.sectionOf(problem.key()))) {
        return Optional.empty();
      }
    }
    Material material =
        new Material(
            settings.find("material", Sections.CONDUCTIVITY).orElseThrow(),
            settings.find("material", Sections.DENSITY).orElseThrow(),
            settings.find("material", Sections.HEAT_CAPACITY).orElseThrow(),
            settings.find("material", Sections.LATENT_HEAT).orElseThrow(),
            settings.find("material", Sections.MELTING_TEMPERATURE).orElseThrow());
    Medium medium =
        new Medium(
            material, settings.find("plant", Sections.PROCESS).orElse("").equals("freezing"));
    double length = settings.find("plant", Sections.LENGTH).orElseThrow();
    double start = settings.find("plant", Sections.INITIAL_INTERFACE).orElseThrow();
    Curve wall = settings.find("plant", Sections.WALL_TEMPERATURE).orElse(null);
    return Optional.of(
        new Experiment(
            medium,
            length,
            start > 0 ? start : SEED * length,
            InitialProfile.scaled(settings, medium, start),
            wall == null ? settings.find("plant", Sections.DELAY).orElse(0.0) : 0,
            wall,
            settings.find("run", Sections.DURATION).orElseThrow()));
  }
}
