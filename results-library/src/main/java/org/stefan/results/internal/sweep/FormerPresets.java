package org.stefan.results.internal.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.stefan.api.Numbers;
import org.stefan.results.internal.files.ResultFileException;
import org.stefan.results.internal.run.ResultsTable;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Sweep;

/** The presets as 0.1.0 had them, so that a sweep which it began ends in the same material. */
public final class FormerPresets {
  private static final String RELEASE = "stefan 0.1.0";
  private static final String KEY = "material.preset";
  private static final Map<String, Double> ALUMINIUM = Map.of("material.heat_capacity", 1042.4);
  private static final Map<String, Map<String, Double>> CHANGED =
      Map.of(
          "zinc",
          Map.of("material.conductivity", 116.0, "material.heat_capacity", 389.5687),
          "aluminium",
          ALUMINIUM,
          "aluminum",
          ALUMINIUM);

  private FormerPresets() {}

  /**
   * Returns the sweep whose runs belong beside the rows in a folder: the given one, unless its
   * preset has changed since they were made.
   *
   * @param remarks is told of a change
   * @throws ResultFileException if such a preset is one of several that the sweep tries
   */
  public static Sweep continuing(
      Stefan stefan, Sweep sweep, Path folder, Consumer<String> remarks) {
    if (Manifest.in(folder).filter(stored -> stored.program().equals(RELEASE)).isEmpty()) {
      return sweep;
    }
    for (Dimension varied : sweep.dimensions()) {
      if (List.of("material", KEY).contains(varied.key())) {
        if (varied.levels().stream().anyMatch(name -> !former(name).isEmpty())
            && !Files.exists(folder.resolve(ResultsTable.NAME))) {
          throw new ResultFileException(
              folder,
              "its rows are from "
                  + RELEASE
                  + ", whose zinc and aluminium differ from today's; finish it with that release, or choose another folder");
        }
        return sweep;
      }
    }
    Scenario scenario = sweep.scenario();
    Map<String, Double> kept = new TreeMap<>(former(scenario.get(KEY).orElse("")));
    kept.keySet().removeAll(scenario.keys());
    sweep.dimensions().forEach(varied -> kept.remove(varied.key()));
    for (Map.Entry<String, Double> value : kept.entrySet()) {
      scenario = scenario.with(value.getKey(), value.getValue());
      remarks.accept(
          "the preset has changed since; this sweep keeps "
              + value.getKey()
              + " = "
              + Numbers.exact(value.getValue())
              + ", which a replay needs as --set and another --out");
    }
    return kept.isEmpty() ? sweep : Sweep.of(stefan, scenario);
  }

  private static Map<String, Double> former(String preset) {
    return CHANGED.getOrDefault(preset.strip().toLowerCase(Locale.ROOT), Map.of());
  }
}
