package org.stefan.simulation.internal.settings;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Spelling;
import org.stefan.input.internal.text.Numeral;
import org.stefan.simulation.internal.catalog.Catalog;

/** Finds the keys that nothing reads: those of another type get a note, the rest are errors. */
public final class StrayKeys {
  private StrayKeys() {}

  public static void check(Settings settings, Catalog catalog) {
    Set<String> read = new LinkedHashSet<>(List.of("version"));
    settings
        .declared()
        .forEach(
            (section, parameters) ->
                parameters.forEach(parameter -> read.add(section + "." + parameter.name())));
    Service.all().forEach(service -> read.add(service + ".type"));
    for (String key : settings.document.settings().keySet()) {
      if (!read.contains(key)) {
        explain(key, read, settings, catalog);
      }
    }
    if (settings.has("version")
        && Numeral.of(settings.text("version")).value() != Sections.VERSION) {
      settings.refuse(
          "version", "must be " + Sections.VERSION + "; a later version needs a later stefan");
    }
    if (settings.document.has("sweep")) {
      settings.note("sweep", "is ignored in a single run");
    }
  }

  private static void explain(String key, Set<String> read, Settings settings, Catalog catalog) {
    String section = Document.sectionOf(key);
    if (section.equals("sweep")) {
      return;
    }
    Map<String, String> owners = owners(catalog);
    if (owners.containsKey(key)) {
      if (settings.declared().containsKey(section)) {
        settings.note(key, "is ignored: it belongs to " + section + ".type " + owners.get(key));
      }
      return;
    }
    Set<String> known = new LinkedHashSet<>(read);
    known.addAll(owners.keySet());
    List<String> neighbours =
        known.stream().filter(other -> other.startsWith(section + ".")).toList();
    if (section.equals(key) && !neighbours.isEmpty()) {
      settings.refuse(
          key,
          "must be a section, with keys such as "
              + (read.contains(key + ".type") ? key + ".type" : neighbours.get(0)));
      return;
    }
    // The right name in the wrong section is likelier than a misspelling.
    String name = key.substring(key.lastIndexOf('.') + 1);
    if (name.matches("\\d+")) {
      settings.refuse(key, "is not a key; inside { } a comma ends a value, so write 0.5, not 0,5");
      return;
    }
    List<String> elsewhere =
        name.equals("type")
            ? List.of()
            : read.stream().filter(other -> other.endsWith("." + name)).toList();
    Collection<String> candidates =
        !elsewhere.isEmpty() ? elsewhere : neighbours.isEmpty() ? known : neighbours;
    settings.refuse(key, "is not a key; did you mean " + Spelling.nearest(key, candidates) + "?");
  }

  /** Returns, for each key of any part, the first type that has it. */
  static Map<String, String> owners(Catalog catalog) {
    Map<String, String> owners = new LinkedHashMap<>();
    for (Service<?> service : Service.all()) {
      for (Part<?> part : catalog.parts(service).values()) {
        part.parameters()
            .forEach(
                parameter -> owners.putIfAbsent(service + "." + parameter.name(), part.name()));
      }
    }
    return owners;
  }
}
