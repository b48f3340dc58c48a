package org.stefan.cli.reference;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Material;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Sweep;

/** Every key of a scenario, for the terminal or for the manual. */
public final class Reference {
  /** A section, or one type of a section. */
  private record Group(String title, String help, boolean nested, List<Parameter<?>> keys) {}

  private final List<Group> groups = new ArrayList<>();

  public Reference(Stefan stefan) {
    Stefan.sections().forEach((section, keys) -> groups.add(new Group(section, "", false, keys)));
    for (Service<?> service : Service.all()) {
      String usual = Stefan.defaultType(service).map(type -> "default type: " + type).orElse("");
      groups.add(new Group(service.section(), usual, false, List.of()));
      for (Part<?> part : stefan.parts(service)) {
        groups.add(new Group("type: " + part.name(), part.help(), true, part.parameters()));
      }
    }
    groups.add(
        new Group(
            "sweep",
            "beside grid, random and sobol, which name the varied keys",
            false,
            Sweep.keys()));
    groups.add(new Group("tables", "the keys of {file, time, value}", false, Stefan.tableKeys()));
  }

  /** Returns the text of {@code stefan list}. */
  public String text() {
    StringBuilder text = new StringBuilder("material presets (material: NAME)\n");
    for (MaterialPreset preset : MaterialPreset.all()) {
      Material m = preset.material();
      text.append(
          String.format(
              "  %-10s %-6s k %s W/(m K), ρ %s kg/m³, c_p %s J/(kg K), ΔH %s J/kg, T_m %s °C\n",
              preset.name(),
              preset.solid() ? "solid" : "liquid",
              Numbers.exact(m.conductivity()),
              Numbers.exact(m.density()),
              Numbers.exact(m.heatCapacity()),
              Numbers.exact(m.latentHeat()),
              Numbers.exact(m.meltingTemperature())));
    }
    for (Group group : groups) {
      text.append(
          group.nested()
              ? "  " + group.title() + " - " + group.help() + "\n"
              : "\n"
                  + group.title()
                  + (group.help().isEmpty() ? "\n" : " (" + group.help() + ")\n"));
      for (Parameter<?> key : group.keys()) {
        text.append(group.nested() ? "      " : "  ")
            .append(String.format("%-20s ", key.name()))
            .append(describe(key))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** Returns docs/parameters.md. */
  public String markdown() {
    StringBuilder page =
        new StringBuilder("# Parameters\n\nEvery key of a [scenario](scenarios.md).")
            .append(" [Notation](notation.md) explains the symbols.\n")
            .append("`./stefan list --markdown > docs/parameters.md` writes this page.\n");
    for (Group group : groups) {
      page.append(group.nested() ? "\n### " : "\n## ").append(group.title()).append('\n');
      page.append(group.help().isEmpty() ? "" : "\n" + escaped(group.help()) + "\n");
      if (!group.keys().isEmpty()) {
        page.append("\n| key | meaning | value | if absent |\n| --- | --- | --- | --- |\n");
      }
      for (Parameter<?> key : group.keys()) {
        List<String> cells = List.of(key.help(), key.allowed(), absent(key));
        page.append("| `").append(key.name()).append("` |");
        cells.forEach(cell -> page.append(' ').append(escaped(cell)).append(" |"));
        page.append('\n');
      }
    }
    return page.toString();
  }

  static String describe(Parameter<?> key) {
    return key.help() + " [" + key.allowed() + "; " + absent(key) + "]";
  }

  private static String absent(Parameter<?> key) {
    return key.fallback()
        .map(fallback -> "default " + fallback.description())
        .orElse(key.required() ? "required" : "optional");
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
