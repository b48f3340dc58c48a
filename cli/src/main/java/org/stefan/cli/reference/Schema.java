package org.stefan.cli.reference;

import static org.stefan.results.internal.files.Json.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Range;
import org.stefan.api.Service;
import org.stefan.results.internal.files.Json;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Sweep;

/** A JSON Schema of scenarios, in draft 7, which editors support best. */
public final class Schema {
  private Schema() {}

  public static String of(Stefan stefan) {
    Map<String, Object> sections = map("version", map("const", 1));
    Stefan.sections().forEach((section, keys) -> sections.put(section, object(properties(keys))));
    List<String> presets = MaterialPreset.all().stream().map(MaterialPreset::name).toList();
    sections.computeIfPresent(
        "material", (name, section) -> map("anyOf", List.of(map("enum", presets), section)));
    for (Service<?> service : Service.all()) {
      sections.put(service.section(), service(stefan.parts(service)));
    }
    sections.put("sweep", sweep());
    sections.put(
        "tables",
        map(
            "description", "the text of each table, by the name of its file",
            "type", "object",
            "additionalProperties", map("type", "string")));
    Map<String, Object> schema =
        map("$schema", "http://json-schema.org/draft-07/schema#", "title", "A stefan scenario");
    schema.putAll(object(sections));
    schema.put("patternProperties", map("^(x-|\\$schema$)", true));
    // A sweep may supply any key.
    schema.put("if", map("required", List.of("sweep")));
    schema.put("else", requirements(stefan));
    return Json.pretty(schema);
  }

  private static Map<String, Object> sweep() {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (String group : List.of("grid", "random", "sobol")) {
      keys.put(
          group,
          map(
              "type",
              "object",
              "description",
              "keys, each with a list of values or a range {from, to, count, scale}"));
    }
    keys.putAll(properties(Sweep.keys()));
    Map<String, Object> section = object(keys);
    section.put("patternProperties", map("^(grid|random|sobol)\\.", true));
    return section;
  }

  /** The keys of every type are allowed, as in a run; those of the chosen type are checked. */
  private static Map<String, Object> service(List<? extends Part<?>> parts) {
    Map<String, Object> keys = new LinkedHashMap<>();
    List<Object> types = new ArrayList<>();
    List<Object> rules = new ArrayList<>();
    keys.put("type", map("oneOf", types));
    for (Part<?> part : parts) {
      types.add(map("const", part.name(), "description", part.help()));
      part.parameters().forEach(key -> keys.putIfAbsent(key.name(), map()));
      if (!part.parameters().isEmpty()) {
        rules.add(whenChosen(part, map("properties", properties(part.parameters()))));
      }
    }
    return withRules(object(keys), rules);
  }

  private static Map<String, Object> requirements(Stefan stefan) {
    Map<String, Object> sections = new LinkedHashMap<>();
    Stefan.sections().forEach((section, keys) -> sections.put(section, required(keys)));
    sections.computeIfPresent(
        "material", (name, all) -> map("anyOf", List.of(all, map("required", List.of("preset")))));
    for (Service<?> service : Service.all()) {
      List<Object> rules = new ArrayList<>();
      for (Part<?> part : stefan.parts(service)) {
        if (part.parameters().stream().anyMatch(Parameter::required)) {
          rules.add(whenChosen(part, required(part.parameters())));
        }
      }
      sections.put(service.section(), withRules(map(), rules));
    }
    return map("required", List.of("material", "plant", "run"), "properties", sections);
  }

  private static Map<String, Object> withRules(Map<String, Object> schema, List<Object> rules) {
    if (!rules.isEmpty()) {
      schema.put("allOf", rules);
    }
    return schema;
  }

  private static Map<String, Object> whenChosen(Part<?> part, Map<String, Object> rule) {
    Object chosen =
        map("properties", map("type", map("const", part.name())), "required", List.of("type"));
    return map("if", chosen, "then", rule);
  }

  private static Map<String, Object> required(List<Parameter<?>> keys) {
    return map("required", keys.stream().filter(Parameter::required).map(Parameter::name).toList());
  }

  private static Map<String, Object> object(Map<String, Object> properties) {
    return map("type", "object", "additionalProperties", false, "properties", properties);
  }

  private static Map<String, Object> properties(List<Parameter<?>> keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Parameter<?> key : keys) {
      Map<String, Object> schema = map("description", Reference.describe(key));
      schema.putAll(value(key));
      properties.put(key.name(), schema);
    }
    return properties;
  }

  private static Map<String, Object> value(Parameter<?> key) {
    Map<String, Object> scalar = map("type", List.of("string", "number"));
    return switch (key.kind()) {
      case NUMBER -> number("number", key.range());
      case INTEGER -> number("integer", key.range());
      case NUMBERS -> oneOrList(number("number", key.range()));
      case FLAG -> map("type", "boolean");
      case CHOICE -> map("enum", key.words());
      case FORMULA -> scalar;
      case TEXT -> takesList(key) ? oneOrList(scalar) : scalar;
      case CURVE -> {
        Map<String, Object> table = object(properties(Stefan.tableKeys()));
        table.putAll(required(Stefan.tableKeys()));
        yield key.words().contains("t") ? map("anyOf", List.of(scalar, table)) : scalar;
      }
    };
  }

  /** A table's time may lie in several columns, and it may have several codes for a gap. */
  private static boolean takesList(Parameter<?> key) {
    return List.of("time", "missing").contains(key.name()) && Stefan.tableKeys().contains(key);
  }

  private static Map<String, Object> oneOrList(Object one) {
    return map("anyOf", List.of(one, map("type", "array", "minItems", 1, "items", one)));
  }

  /** To an editor a number with a unit, such as 5 cm, is text. */
  private static Map<String, Object> number(String type, Range range) {
    Map<String, Object> schema = map("type", List.of(type, "string"), "pattern", "^[-+]?\\.?[0-9]");
    if (Double.isFinite(range.min())) {
      schema.put(range.minAllowed() ? "minimum" : "exclusiveMinimum", range.min());
    }
    if (Double.isFinite(range.max())) {
      schema.put("maximum", range.max());
    }
    return schema;
  }
}
