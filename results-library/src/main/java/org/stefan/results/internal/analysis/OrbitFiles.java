package org.stefan.results.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.validation.analysis.Orbit;
import org.stefan.validation.analysis.PeriodicLoop;
import org.stefan.validation.analysis.Reach;

/** Writes the true periodic loop for programs to read. */
final class OrbitFiles {
  static final String TABLE = "orbit.csv";

  private OrbitFiles() {}

  static void writeTable(Optional<Orbit> found, ResultFolder folder) {
    try (CsvTable table =
        new CsvTable(folder.open(TABLE), List.of("t", "s", "flux", "wall_temperature"))) {
      found.ifPresent(
          orbit -> {
            double[] time = orbit.time();
            double[] position = orbit.interfacePosition();
            double[] flux = orbit.flux();
            double[] wall = orbit.wallTemperature();
            for (int i = 0; i < time.length; i++) {
              table.row(time[i], position[i], flux[i], wall[i]);
            }
          });
    }
  }

  /** Adds {@code multipliers} and {@code orbit}. */
  static void addTo(Map<String, @Nullable Object> json, Optional<PeriodicLoop> loop) {
    json.put(
        "multipliers",
        loop.flatMap(PeriodicLoop::orbit).map(Orbit::multipliers).orElse(List.of()).stream()
            .map(one -> Json.map("real", one.real(), "imaginary", one.imaginary()))
            .toList());
    json.put("orbit", loop.map(OrbitFiles::json));
  }

  private static Map<String, Object> json(PeriodicLoop loop) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", loop.status().key());
    json.put("reason", loop.reason());
    json.put("stable", loop.orbit().map(Orbit::stable));
    json.put("period", loop.orbit().map(Orbit::period));
    json.put("mean_interface", loop.orbit().map(Orbit::meanInterface));
    json.put("interface_amplitude", loop.orbit().map(Orbit::swing));
    json.put("join_time", loop.joinTime());
    json.put("own_starts", loop.reach().map(reach -> pairs(reach.ownStarts())));
    json.put("cold_starts", loop.reach().map(reach -> pairs(reach.coldStarts())));
    json.put("displacement", loop.reach().map(reach -> pair(reach.displacement())));
    return json;
  }

  private static List<List<Double>> pairs(List<Reach.Interval> intervals) {
    return intervals.stream().map(OrbitFiles::pair).toList();
  }

  private static List<Double> pair(Reach.Interval interval) {
    return List.of(interval.low(), interval.high());
  }
}
