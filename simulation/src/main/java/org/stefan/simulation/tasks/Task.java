package org.stefan.simulation.tasks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.simulation.Column;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.tasks.internal.LawSections;

/**
 * A rig with a peak to find. Immutable.
 *
 * <pre>{@code
 * Task task = Tasks.standard().get(0).on(Scale.of(stefan, mine));
 * Verdict verdict = task.run(stefan.prepare(task.scenario(mine)));
 * }</pre>
 */
public final class Task {
  /** Draws of noise, and rows of output, in a run. */
  private static final int ROWS = 1500;

  /** Keys whose default is the delay that the law is told. */
  private static final List<String> DELAYS = List.of("probe.lead", "controller.delay");

  private final Tier tier;
  private final int number;
  private final Draw draw;
  private final Scale scale;

  Task(Tier tier, int number, Draw draw, Scale scale) {
    this.tier = tier;
    this.number = number;
    this.draw = draw;
    this.scale = scale;
  }

  public Tier tier() {
    return tier;
  }

  /** Returns the tier's key and the task's number in it, as in {@code far-start-7}. */
  public String name() {
    return tier.key() + "-" + number;
  }

  /** Says what the task is, in words that hold on any scale. */
  public String description() {
    return String.format(
        Locale.ROOT,
        "%s, %s %.2f L wide at %.2f L, from %.2f L, delay %.2f L²/α, noise %.1f%%",
        draw.preset.name(),
        draw.shape.key(),
        Math.abs(draw.width),
        draw.peak,
        draw.start,
        draw.delay / draw.diffusionTime,
        100 * draw.noise);
  }

  /** Returns the task's length, duration and curvature: at first those of a real bar. */
  public Scale scale() {
    return scale;
  }

  /** Returns the same task in other units, so that a law's settings keep their meaning. */
  public Task on(Scale other) {
    return new Task(tier, number, draw, other);
  }

  /** Returns where the peak is at a time, in m. */
  public double peak(double time) {
    return scale.length() * draw.peakAt(time / scale.duration());
  }

  /** Returns how far y ranges along the bar at the start. */
  public double range() {
    return Math.abs(height()) * draw.shape.range(draw.peak, draw.width);
  }

  /** Returns the task as a scenario that lacks only a law. */
  public Scenario scenario() {
    return scenario(Scenario.empty());
  }

  /**
   * Returns the task with another scenario's law: its probe, estimator, controller and the like. A
   * lead or horizon that equals that scenario's delay becomes the task's delay.
   */
  public Scenario scenario(Scenario law) {
    Scenario scenario = LawSections.law(law);
    String delay = law.get("conditions.assumed_delay").or(() -> law.get("plant.delay")).orElse("0");
    for (String key : DELAYS) {
      scenario = law.get(key).filter(delay::equals).isPresent() ? scenario.without(key) : scenario;
    }
    for (Map.Entry<String, Object> key : keys().entrySet()) {
      scenario = scenario.with(key.getKey(), key.getValue());
    }
    return scenario;
  }

  /** Runs this task's scenario, and judges the run. */
  public Verdict run(Simulation simulation) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder positions = DoubleStream.builder();
    Summary summary =
        simulation.run(
            sample -> {
              times.add(sample.get(Column.TIME));
              positions.add(sample.get(Column.INTERFACE));
            });
    return judge(times.build().toArray(), positions.build().toArray(), summary);
  }

  /**
   * Judges a run of this task, however it was driven.
   *
   * @param times from 0 to the run's end, in s, and at least four to a standard period
   * @param positions the true s at those times, in m
   * @throws IllegalArgumentException if the rows of a completed run do not cover the task
   */
  public Verdict judge(double[] times, double[] positions, Summary summary) {
    return new Judge(this).verdict(times, positions, summary);
  }

  @Override
  public String toString() {
    return name();
  }

  private Material material() {
    Material real = draw.preset.material();
    Material units = scale.material();
    double capacity = real.heatCapacity() * (units.latentHeat() / real.latentHeat());
    double diffusivity = scale.length() * scale.length() / (draw.diffusionTime * scale.duration());
    return new Material(
        diffusivity * units.density() * capacity,
        units.density(),
        capacity,
        units.latentHeat(),
        units.meltingTemperature());
  }

  private double height() {
    return -scale.curvature() * Math.pow(draw.width * scale.length(), 2) / 2;
  }

  private Map<String, Object> keys() {
    Material material = material();
    Medium medium = new Medium(material, draw.preset.solid());
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("material.conductivity", tidy(material.conductivity()));
    keys.put("material.density", material.density());
    keys.put("material.heat_capacity", tidy(material.heatCapacity()));
    keys.put("material.latent_heat", material.latentHeat());
    keys.put("material.melting_temperature", material.meltingTemperature());
    keys.put("plant.process", medium.freezing() ? "freezing" : "melting");
    keys.put("plant.length", scale.length());
    keys.put("plant.initial_interface", tidy(draw.start * scale.length()));
    keys.put("plant.initial_temperature", material.meltingTemperature());
    keys.put("plant.initial_profile", "linear");
    keys.put("plant.delay", tidy(draw.delay * scale.duration()));
    if (draw.loss > 0) {
      keys.put("plant.front_flux", medium.flux(-draw.loss * scale.length() / scale.duration()));
    }
    keys.put("map.type", "formula");
    keys.put("map.expression", formula());
    if (draw.noise > 0) {
      keys.put("conditions.output_noise", draw.noise * range());
      keys.put("conditions.noise_period", scale.duration() / ROWS);
      keys.put("conditions.seed", draw.noiseSeed);
    }
    if (tier == Tier.WRONG_MODEL) {
      keys.put("conditions.assumed_conductivity", draw.told[0] * material.conductivity());
      keys.put("conditions.assumed_heat_capacity", draw.told[1] * material.heatCapacity());
      keys.put("conditions.assumed_latent_heat", draw.told[2] * material.latentHeat());
      keys.put("conditions.assumed_delay", draw.told[3] * draw.delay * scale.duration());
    }
    if (tier == Tier.HEATER_ONLY) {
      keys.put(medium.freezing() ? "conditions.max_flux" : "conditions.min_flux", 0);
    }
    // Far finer than the 0.02 L by which a run is judged, and several times cheaper than default.
    keys.put("solver.nodes", 8);
    keys.put("integrator.tolerance", 1e-4);
    keys.put("run.duration", scale.duration());
    keys.put("run.output_every", scale.duration() / ROWS);
    return keys;
  }

  private String formula() {
    String peak = text(draw.peak * scale.length());
    if (draw.drift != 0) {
      String time = "t / " + text(scale.duration());
      String course = draw.returns ? "sin(pi * " + time + ")" : time;
      peak = "(" + peak + " + " + text(draw.drift * scale.length()) + " * " + course + ")";
    }
    String z = "(s - " + peak + ") / " + text(draw.width * scale.length());
    return text(draw.offset * range()) + " + " + text(height()) + " * " + draw.shape.formula(z);
  }

  private static String text(double value) {
    String text = Numbers.exact(tidy(value));
    return value < 0 ? "(" + text + ")" : text;
  }

  /** Drops the round-off of a change of units. */
  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
