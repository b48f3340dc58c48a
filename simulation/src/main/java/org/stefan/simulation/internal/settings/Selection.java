package org.stefan.simulation.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Spelling;
import org.stefan.simulation.internal.catalog.Catalog;
import org.stefan.simulation.internal.model.Services;

/** Which part fills each service, and whether they can work together. */
public final class Selection {
  private final Settings settings;
  private final Catalog catalog;
  private final Map<Service<?>, Part<?>> chosen = new HashMap<>();

  public Selection(Settings settings, Catalog catalog) {
    this.settings = settings;
    this.catalog = catalog;
    boolean held = settings.has("plant.wall_temperature");
    for (Service<?> service : Service.all()) {
      if (held && Services.inLoop(service)) {
        if (settings.document.has(service.section())) {
          settings.note(service.section(), "is ignored: plant.wall_temperature replaces it");
        }
      } else if (!service.equals(Service.CONTROLLER) || !ExperimentKeys.isUncontrolled(settings)) {
        choose(service);
      }
    }
    List<Service<?>> excluded = exclude();
    checkNeeds();
    for (Service<?> service : Service.all()) {
      Part<?> part = chosen.get(service);
      if (part != null && !excluded.contains(service)) {
        settings.read(service.section(), part.parameters());
      }
    }
    List<String> plugins =
        chosen.values().stream()
            .flatMap(part -> catalog.pluginOf(part).stream())
            .distinct()
            .sorted()
            .toList();
    if (!plugins.isEmpty()) {
      settings.fillIn("run", Sections.PLUGINS, String.join(", ", plugins));
    }
  }

  private void choose(Service<?> service) {
    String key = service.section() + ".type";
    Map<String, ? extends Part<?>> parts = catalog.parts(service);
    String choices = "one of " + String.join(", ", parts.keySet());
    String name =
        settings.has(key) ? settings.text(key) : ExperimentKeys.defaultType(settings, service);
    // Keys without a type would otherwise be dropped in silence.
    if (!settings.has(key)
        && (name.isEmpty()
            || (name.equals(Services.NONE) && settings.document.has(service.section())))) {
      if (!settings.has(service.section())) {
        settings.refuse(key, "is missing: give " + choices);
      }
      return;
    }
    Part<?> part = parts.containsKey(name) ? parts.get(name) : parts.get(usualSpelling(name));
    if (part != null) {
      chosen.put(service, part);
    } else if (parts.isEmpty()) {
      settings.refuse(key, "no " + service + " is on the class path");
    } else if (settings.has("run.plugins")) {
      settings.refuse(
          key,
          "must be "
              + choices
              + "; this scenario needs the plug-in "
              + settings.text("run.plugins")
              + ": give it with --plugin");
    } else {
      settings.refuse(
          key,
          "must be "
              + choices
              + "; did you mean "
              + Spelling.nearest(name, parts.keySet())
              + "? A part from a plug-in needs --plugin FILE");
    }
  }

  /** Returns a type's name as the built-in ones are written. */
  public static String usualSpelling(String type) {
    return type.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** Switches off the services that the controller excludes, and returns them. */
  private List<Service<?>> exclude() {
    Part<?> controller = chosen.get(Service.CONTROLLER);
    if (controller == null) {
      return List.of();
    }
    List<Service<?>> excluded = new ArrayList<>();
    for (Service<?> service : Services.of(controller.exclusions())) {
      if (has(service)) {
        settings.note(
            service + ".type", "is ignored: controller.type " + controller.name() + " uses none");
      }
      chosen.put(service, Objects.requireNonNull(catalog.parts(service).get(Services.NONE)));
      excluded.add(service);
    }
    return excluded;
  }

  private void checkNeeds() {
    Part<?> estimator = chosen.get(Service.ESTIMATOR);
    boolean wanted =
        !chosen.containsKey(Service.CONTROLLER)
            || chosen.values().stream()
                .anyMatch(part -> part.needs().contains(Part.Need.ESTIMATOR));
    if (estimator != null && !wanted && !unmet(estimator).isEmpty()) {
      settings.note(
          "estimator.type",
          "is ignored: it lacks a "
              + unmet(estimator).get(0)
              + ", and the controller does not use it");
      chosen.put(
          Service.ESTIMATOR,
          Objects.requireNonNull(catalog.parts(Service.ESTIMATOR).get(Services.NONE)));
    }
    for (Service<?> service : Service.all()) {
      Part<?> part = chosen.get(service);
      for (Service<?> missing : part == null ? List.<Service<?>>of() : unmet(part)) {
        Set<String> choices = new TreeSet<>(catalog.parts(missing).keySet());
        choices.remove(Services.NONE);
        settings.refuse(
            service + ".type",
            "needs " + missing + ".type to be one of " + String.join(", ", choices));
      }
    }
  }

  private List<Service<?>> unmet(Part<?> part) {
    List<Service<?>> unmet = new ArrayList<>();
    for (Service<?> service : Services.of(part.needs())) {
      if (chosen.containsKey(service) && !has(service)) {
        unmet.add(service);
      }
    }
    return unmet;
  }

  /** Returns what messages call the service's part. */
  public String label(Service<?> service) {
    return catalog.label(service, Objects.requireNonNull(chosen.get(service)));
  }

  /** Returns whether the service has a part that does something. */
  public boolean has(Service<?> service) {
    Part<?> part = chosen.get(service);
    return part != null && !part.name().equals(Services.NONE);
  }

  /** Returns the service's part, unless its type was refused or the wall is held. */
  @SuppressWarnings("unchecked") // It was taken from this service's catalog.
  public <T> Optional<Part<T>> part(Service<T> service) {
    return Optional.ofNullable((Part<T>) chosen.get(service));
  }
}
