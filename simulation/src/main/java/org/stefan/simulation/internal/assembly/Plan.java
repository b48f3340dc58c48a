package org.stefan.simulation.internal.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.Values;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.catalog.Catalog;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.BodyReader;
import org.stefan.simulation.internal.settings.ConditionKeys;
import org.stefan.simulation.internal.settings.ExperimentKeys;
import org.stefan.simulation.internal.settings.Histories;
import org.stefan.simulation.internal.settings.KeySpelling;
import org.stefan.simulation.internal.settings.Presets;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.settings.Selection;
import org.stefan.simulation.internal.settings.Settings;
import org.stefan.simulation.internal.settings.StrayKeys;

/** A scenario that passed every check, and from which any number of runs can be wired. */
public final class Plan {
  private final Settings settings;
  private final Selection selection;
  private final Experiment experiment;
  private final List<Problem> warnings;

  private final Catalog catalog;
  private final RunParts described;

  private Plan(
      Settings settings,
      Catalog catalog,
      Selection selection,
      RunParts described,
      List<Problem> warnings) {
    this.settings = settings;
    this.catalog = catalog;
    this.selection = selection;
    this.described = described;
    experiment = described.experiment();
    this.warnings = List.copyOf(warnings);
  }

  /** Checks a scenario, and throws all of its problems together. */
  public static Plan of(Document given, Catalog catalog) {
    Document document = Presets.fillIn(KeySpelling.standardise(given, catalog));
    Settings settings = new Settings(document);
    Sections.all().forEach(settings::read);
    Selection selection = new Selection(settings, catalog);
    Histories.align(settings);
    ExperimentKeys.check(settings);
    ConditionKeys.check(settings);

    Optional<Experiment> experiment = ExperimentKeys.of(settings);
    List<Problem> warnings = new ArrayList<>();
    RunParts parts = null;
    if (experiment.isPresent()) {
      Assembly assembly = new Assembly(settings, catalog, selection, experiment.get());
      parts = assembly.assemble();
      settings.problems.addAll(assembly.problems);
      settings.notes.addAll(assembly.notes);
      warnings.addAll(assembly.warnings);
      warnings.addAll(Presets.advise(settings, experiment.get()));
      if (parts != null) {
        warnings.addAll(Advice.on(parts, settings));
        Advice.refuseEndless(parts, settings);
        BodyReader.refuseUnsupported(settings, parts);
        StableStart.check(parts, settings);
      }
    }
    Histories.check(settings);
    warnings.addAll(settings.warnings);
    StrayKeys.check(settings, catalog);
    settings.throwProblems();
    return new Plan(settings, catalog, selection, Objects.requireNonNull(parts), warnings);
  }

  /** Makes the parts for one run. */
  public RunParts wire() {
    Assembly assembly = new Assembly(settings, catalog, selection, experiment);
    RunParts parts = assembly.assemble();
    if (parts == null) {
      throw new InvalidScenarioException(assembly.problems);
    }
    return parts;
  }

  /** Returns the parts that were made for the check. They answer questions, and never run. */
  public RunParts described() {
    return described;
  }

  public Experiment experiment() {
    return experiment;
  }

  public double outputEvery() {
    return settings.find("run", Sections.OUTPUT_EVERY).orElseThrow();
  }

  public List<Problem> warnings() {
    return warnings;
  }

  public List<Problem> notes() {
    return List.copyOf(settings.notes);
  }

  /** Returns the columns that apply. */
  public Set<Column> columns() {
    Set<Column> columns = EnumSet.allOf(Column.class);
    if (!selection.has(Service.MAP)) {
      columns.remove(Column.OUTPUT);
    }
    if (!selection.has(Service.ESTIMATOR)) {
      columns.removeAll(List.of(Column.GRADIENT, Column.HESSIAN));
    }
    if (!selection.has(Service.CONTROLLER)) {
      columns.removeAll(List.of(Column.COMMAND, Column.PROBE));
    }
    return Collections.unmodifiableSet(columns);
  }

  /** Returns the keys that are read, with every default filled in. */
  public Document resolved() {
    Map<String, Setting> resolved = new LinkedHashMap<>();
    resolved.put("version", new Setting(Sections.VERSION, "default"));
    for (String section : Sections.all().keySet()) {
      if (!section.equals(ConditionKeys.SECTION) || settings.document.has(section)) {
        resolve(section, resolved);
      }
    }
    for (Service<?> service : Service.all()) {
      selection
          .part(service)
          .ifPresent(
              part ->
                  resolved.put(
                      service + ".type",
                      new Setting(
                          part.name(),
                          Problems.at(settings.document, service + ".type", "").place())));
      resolve(service.section(), resolved);
    }
    Document given = settings.document;
    return new Document(given.name(), resolved, given.sections(), List.of(), given.tables());
  }

  private void resolve(String section, Map<String, Setting> resolved) {
    for (Parameter<?> parameter : settings.declared().getOrDefault(section, List.of())) {
      String key = section + "." + parameter.name();
      Setting given = settings.document.settings().get(key);
      if (given != null) {
        // Whoever reads the resolved scenario should not need to know 2 cm or 0,5.
        Object value =
            settings
                .find(section, parameter)
                .<Object>map(Values::plainNumber)
                .orElse(given.value());
        resolved.put(key, new Setting(value, given.place()));
      } else {
        settings
            .find(section, parameter)
            .<Object>map(found -> found)
            .or(() -> parameter.fallback().map(fallback -> fallback.description()))
            .ifPresent(value -> resolved.put(key, new Setting(value, "default")));
      }
    }
  }
}
