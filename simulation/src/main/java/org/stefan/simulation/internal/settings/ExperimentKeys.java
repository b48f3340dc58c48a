package org.stefan.simulation.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.table.TimeTable;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.Services;

/** How the sections that select no part become an {@link Experiment}. */
public final class ExperimentKeys {
  private static final long MOST_ROWS = 100_000_000;
  private static final int CHECKED_TIMES = 997;

  /** Beyond these, products such as ρ c_p L² / k leave the range of a double on the way. */
  private static final double SMALLEST = 1e-15;

  private static final double LARGEST = 1e15;

  private ExperimentKeys() {}

  private static void checkSize(Settings settings, String section, Parameter<Double> parameter) {
    checkSize(settings, section, parameter, settings.find(section, parameter).orElse(1.0));
  }

  static void checkSize(Settings settings, String section, Parameter<?> parameter, double value) {
    double size = Math.abs(value);
    boolean positive = parameter.range().min() == 0;
    if (size > LARGEST || (positive && size > 0 && size < SMALLEST)) {
      settings.refuse(
          section + "." + parameter.name(),
          "is beyond any physical size; the limits are 1e-15 and 1e15 " + parameter.unit());
    }
  }

  /** Refuses values that are absurd, or do not fit each other. */
  public static void check(Settings settings) {
    checkSize(settings, "material", Sections.DENSITY);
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
    start.ifPresent(front -> InitialProfile.NEAR.check(settings, front, 0));
    if (settings.document.has(BodyKeys.FAR_PHASE)
        && start.orElse(Double.NaN) < length.orElse(0.0)) {
      InitialProfile.FAR.check(settings, start.orElseThrow(), length.orElseThrow());
    }
    BodyChecks.check(settings);
    MeasuredKeys.check(settings);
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
    for (String section : List.of("plant", BodyKeys.WALL, BodyKeys.FAR_END)) {
      for (Parameter<?> parameter : Sections.all().getOrDefault(section, List.of())) {
        if (parameter.words().contains("t")
            && settings.find(section, parameter).orElse(null) instanceof Curve curve) {
          checkCourse(settings, section + "." + parameter.name(), parameter, curve);
        }
      }
    }
    if (settings.find("plant", Sections.WALL_TEMPERATURE).isPresent()
        && settings.find("plant", Sections.DELAY).orElse(0.0) > 0) {
      settings.note("plant.delay", "is ignored: plant.wall_temperature acts at once");
    }
  }

  private static void checkCourse(Settings settings, String key, Parameter<?> kind, Curve curve) {
    if (!Double.isFinite(curve.value(0))) {
      settings.refuse(key, "has no finite value at t = 0");
    } else if (kind.range().min() == 0) {
      double duration = settings.find("run", Sections.DURATION).orElse(0.0);
      DoubleStream rows =
          curve instanceof TimeTable table ? DoubleStream.of(table.times()) : DoubleStream.empty();
      DoubleStream.concat(
              IntStream.rangeClosed(0, CHECKED_TIMES)
                  .mapToDouble(i -> duration * i / CHECKED_TIMES),
              rows)
          // A formula that touches zero may pass it by a rounding.
          .filter(time -> time >= 0 && time <= duration && curve.value(time) < -1e-9)
          .min()
          .ifPresent(
              time ->
                  settings.refuse(
                      key,
                      "must not be negative, but is "
                          + Numbers.brief(curve.value(time))
                          + " at t = "
                          + Numbers.brief(time)
                          + " s"));
    }
  }

  /** Returns whether the surroundings alone drive the body, so that it needs no controller. */
  static boolean isUncontrolled(Settings settings) {
    boolean driven =
        settings.has("wall.heat_transfer")
            || settings.has("wall.heater_temperature")
            || settings.document.has(BodyKeys.FAR_END);
    return driven && !settings.document.has("controller") && !settings.has("controller");
  }

  /** Returns a service's type if the scenario names none, or empty text. */
  static String defaultType(Settings settings, Service<?> service) {
    boolean range = settings.find("material", BodyKeys.MELTING_RANGE).orElse(0.0) > 0;
    return range && service.equals(Service.SOLVER)
        ? "enthalpy"
        : Services.defaultType(service).orElse("");
  }

  /** Returns the experiment, unless a value that it needs was refused. */
  public static Optional<Experiment> of(Settings settings) {
    for (Problem problem : settings.problems) {
      if (Sections.all().containsKey(Document.sectionOf(problem.key()))) {
        return Optional.empty();
      }
    }
    double melting = settings.find("material", Sections.MELTING_TEMPERATURE).orElseThrow();
    Material material =
        new Material(
            settings.find("material", Sections.CONDUCTIVITY).orElseThrow().value(melting),
            settings.find("material", Sections.DENSITY).orElseThrow(),
            settings.find("material", Sections.HEAT_CAPACITY).orElseThrow().value(melting),
            settings.find("material", Sections.LATENT_HEAT).orElseThrow(),
            melting);
    Medium medium =
        new Medium(
            material, settings.find("plant", Sections.PROCESS).orElse("").equals("freezing"));
    double start = settings.find("plant", Sections.INITIAL_INTERFACE).orElseThrow();
    Body body =
        BodyReader.read(
            settings, medium, settings.find("plant", Sections.LENGTH).orElseThrow(), start);
    StartAdvice.give(settings, body);
    double duration = settings.find("run", Sections.DURATION).orElseThrow();
    boolean commanded = !body.wall().held() && !isUncontrolled(settings);
    return Optional.of(
        new Experiment(
            body,
            InitialProfile.NEAR.temperature(settings, start, 0).mapValues(medium::scaled),
            commanded ? settings.find("plant", Sections.DELAY).orElse(0.0) : 0,
            duration,
            MeasuredKeys.read(settings, body.length(), duration)));
  }
}
