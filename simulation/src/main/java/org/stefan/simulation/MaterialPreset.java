package org.stefan.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stefan.api.Material;

/**
 * A material that a scenario can name, as in {@code material: zinc}.
 *
 * @param solid whether the properties are the solid's, for freezing, or the liquid's, for melting
 * @param material in SI units, with the melting temperature in °C
 */
public record MaterialPreset(String name, boolean solid, Material material) {
  // docs/materials.md gives the source of each value.
  private static final List<MaterialPreset> ALL =
      List.of(
          new MaterialPreset("zinc", false, new Material(49.5, 6570, 480, 111961, 420)),
          new MaterialPreset("gallium", false, new Material(32, 6093, 381.5, 80160, 29.78)),
          new MaterialPreset("aluminium", false, new Material(91, 2368, 1177, 383840, 660.45)),
          new MaterialPreset("paraffin", false, new Material(0.147, 774.7, 2218, 243560, 28.18)),
          new MaterialPreset("water", false, new Material(0.6, 1000, 4182, 335000, 0)),
          new MaterialPreset("ice", true, new Material(2.26, 917, 2116, 335000, 0)),
          new MaterialPreset("tin", false, new Material(30.3, 6979, 249, 60230, 231.93)));

  private record Properties(double conductivity, double heatCapacity) {}

  private static final Map<String, Properties> OTHER_PHASES =
      Map.of(
          "zinc", new Properties(98, 456),
          "gallium", new Properties(40.6, 375),
          "aluminium", new Properties(208, 1222),
          "paraffin", new Properties(0.334, 1908),
          "water", new Properties(2.2, 2098),
          "ice", new Properties(0.556, 4219),
          "tin", new Properties(60, 256));

  /** Returns every preset. */
  public static List<MaterialPreset> all() {
    return ALL;
  }

  /** Returns the other phase of a built-in preset. The model gives both phases one density. */
  public Optional<Material> otherPhase() {
    return Optional.ofNullable(OTHER_PHASES.get(name))
        .map(
            other ->
                new Material(
                    other.conductivity(),
                    material.density(),
                    other.heatCapacity(),
                    material.latentHeat(),
                    material.meltingTemperature()));
  }
}
