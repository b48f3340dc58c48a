package org.stefan.simulation.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stefan.api.Material;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.Spelling;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.problem.Problems;

/** How {@code material: zinc} becomes five numbers, and two more for a far phase. */
public final class Presets {
  private static final Map<String, MaterialPreset> BY_NAME = new LinkedHashMap<>();

  static {
    MaterialPreset.all().forEach(preset -> BY_NAME.put(preset.name(), preset));
  }

  static final Parameter<String> KEY =
      Parameter.choice(
              "preset",
              "gives the properties that are left out; material: NAME is short for it",
              BY_NAME.keySet().toArray(new String[0]))
          .optional();

  private static final List<String> PROPERTIES =
      List.of("conductivity", "density", "heat_capacity", "latent_heat", "melting_temperature");

  private Presets() {}

  private static double[] values(Material m) {
    return new double[] {
      m.conductivity(), m.density(), m.heatCapacity(), m.latentHeat(), m.meltingTemperature()
    };
  }

  /** Adds the preset's values for the properties that the scenario leaves out. */
  public static Document fillIn(Document document) {
    Setting given = document.settings().get(Document.PRESET);
    if (given == null) {
      return document;
    }
    String name = given.text().strip().toLowerCase(Locale.ROOT);
    Document filled = document;
    if (name.equals("aluminum")) {
      filled = filled.with(Document.PRESET, new Setting("aluminium", given.place()));
    }
    // A wrong name is refused with its key, and should not make five more keys look missing.
    String nearest = BY_NAME.containsKey(name) ? name : Spelling.nearest(name, BY_NAME.keySet());
    MaterialPreset preset = Objects.requireNonNull(BY_NAME.get(nearest));
    Material near = preset.material();
    if (document.has(BodyKeys.FAR_PHASE)) {
      Material far = preset.otherPhase().orElseThrow();
      Setting process = document.settings().get("plant.process");
      if (preset.solid()
          != (process != null && process.text().strip().equalsIgnoreCase("freezing"))) {
        near = far;
        far = preset.material();
      }
      filled = unlessGiven(filled, "far_phase.conductivity", far.conductivity(), given);
      filled = unlessGiven(filled, "far_phase.heat_capacity", far.heatCapacity(), given);
    }
    double[] values = values(near);
    for (int i = 0; i < values.length; i++) {
      filled = unlessGiven(filled, "material." + PROPERTIES.get(i), values[i], given);
    }
    return filled;
  }

  private static Document unlessGiven(Document document, String key, double value, Setting preset) {
    return document.settings().containsKey(key)
        ? document
        : document.with(key, new Setting(value, preset.place()));
  }

  /** Returns a warning if the preset has no effect, or describes the phase that does not grow. */
  public static List<Problem> advise(Settings settings, Experiment experiment) {
    MaterialPreset preset = settings.find("material", KEY).map(BY_NAME::get).orElse(null);
    if (preset == null || experiment.body().farPhase().isPresent()) {
      return List.of();
    }
    double[] own = values(preset.material());
    double[] used = values(experiment.medium().material());
    if (IntStream.range(0, own.length).allMatch(i -> own[i] != used[i])) {
      return warning(settings, "has no effect: the scenario gives all five properties itself");
    }
    // Whoever gives the conductivity has thought about the phase.
    if (preset.solid() == experiment.medium().freezing() || own[0] != used[0]) {
      return List.of();
    }
    Material other = preset.otherPhase().orElseThrow();
    String remedy =
        Map.of("ice", "use water, or set plant.process to freezing", "water", "use ice")
            .getOrDefault(
                preset.name(),
                String.format(
                    "give its conductivity, %s, and heat_capacity, %s, or a far_phase",
                    Numbers.exact(other.conductivity()), Numbers.exact(other.heatCapacity())));
    return warning(
        settings,
        (preset.solid()
                ? "describes the solid, but in melting heat flows through the liquid; "
                : "describes the liquid, but in freezing heat flows through the solid; ")
            + remedy);
  }

  private static List<Problem> warning(Settings settings, String message) {
    return List.of(Problems.at(settings.document, Document.PRESET, message));
  }
}
