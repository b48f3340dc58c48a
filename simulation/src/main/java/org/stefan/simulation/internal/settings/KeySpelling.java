package org.stefan.simulation.internal.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.internal.catalog.Catalog;

/** Lets {@code Heat-Capacity} and {@code heat capacity} mean {@code heat_capacity}. */
public final class KeySpelling {
  private KeySpelling() {}

  public static Document standardise(Document document, Catalog catalog) {
    Document standard = document;
    Set<String> known = null;
    for (String key : document.settings().keySet()) {
      if (!key.equals(folded(key))) {
        known = known == null ? knownKeys(catalog) : known;
        List<String> meant = known.stream().filter(k -> folded(k).equals(folded(key))).toList();
        if (meant.size() == 1 && !known.contains(key)) {
          standard = standard.renamed(key, meant.get(0));
        }
      }
    }
    return standard;
  }

  private static String folded(String key) {
    return key.toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  private static Set<String> knownKeys(Catalog catalog) {
    Set<String> known = new HashSet<>(StrayKeys.owners(catalog).keySet());
    Service.all().forEach(service -> known.add(service + ".type"));
    Sections.all()
        .forEach((section, keys) -> keys.forEach(key -> known.add(section + "." + key.name())));
    return known;
  }
}
