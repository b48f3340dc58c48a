package org.stefan.simulation.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.internal.settings.Selection;

/** Reads one varied key: a list of values, a single value, or a range. */
final class VariationReader {
  private static final Parameter<Double> END = Parameter.number("end", "", "of the range");
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", "how many values").atLeast(1);
  private static final Parameter<String> SCALE =
      Parameter.choice("scale", "how values are spread", "linear", "log", "logarithmic");
  private static final List<String> RANGE_KEYS = List.of("from", "to", "count", "scale");

  private final Stefan stefan;
  private final Function<Service<?>, List<String>> types;
  private final List<Problem> problems;

  /** Takes what gives the types that a service has in the sweep's runs. */
  VariationReader(Stefan stefan, Function<Service<?>, List<String>> types, List<Problem> problems) {
    this.stefan = stefan;
    this.types = types;
    this.problems = problems;
  }

  /** Returns a key's declarations: one for each of the sweep's types that has it. */
  private List<Parameter<?>> declarations(String key) {
    String section = Document.sectionOf(key);
    List<Parameter<?>> keys = new ArrayList<>(Stefan.sections().getOrDefault(section, List.of()));
    for (Service<?> service : Service.all()) {
      if (service.section().equals(section)) {
        List<String> used = types.apply(service).stream().map(Selection::usualSpelling).toList();
        stefan.parts(service).stream()
            .filter(part -> used.contains(Selection.usualSpelling(part.name())))
            .forEach(part -> keys.addAll(part.parameters()));
      }
    }
    return keys.stream().filter(one -> key.equals(section + "." + one.name())).toList();
  }

  /** Returns the variation, or adds to the problems. A grid's ranges need a count. */
  Optional<Variation> read(String key, Entry entry, boolean grid) {
    int known = problems.size();
    List<Parameter<?>> declared = declarations(key);
    boolean whole =
        !declared.isEmpty()
            && declared.stream().allMatch(one -> one.kind() == Parameter.Kind.INTEGER);
    Choices choices = entry.value() instanceof Map ? range(entry, grid, whole) : list(entry);
    if (Document.sectionOf(key).equals(DesignReader.SECTION)) {
      problems.add(entry.problem("cannot be varied: a sweep does not hold other sweeps"));
    }
    if (choices == null || problems.size() > known) {
      return Optional.empty();
    }
    List<String> units = declared.stream().map(Parameter::unit).distinct().toList();
    String unit = units.size() == 1 ? units.get(0) : "";
    return Optional.of(new Variation(key, unit, entry.setting().place(), choices));
  }

  private Choices list(Entry entry) {
    List<?> values = entry.value() instanceof List<?> list ? list : List.of(entry.value());
    Set<Object> seen = new HashSet<>();
    if (values.isEmpty() || entry.setting().text().isBlank()) {
      problems.add(entry.problem("must list at least one value, or be a range {from, to, count}"));
    }
    for (Object value : values) {
      String text = new Setting(value, "").text();
      if (!seen.add(Entry.decimal(text).<Object>map(number -> number).orElse(text))) {
        problems.add(entry.problem("lists " + text + " more than once"));
        break;
      }
    }
    return new Choices.Listed(values);
  }

  private @Nullable Choices range(Entry entry, boolean grid, boolean whole) {
    int known = problems.size();
    Map<String, Entry> keys = entry.children();
    keys.forEach(
        (name, inner) -> {
          if (!RANGE_KEYS.contains(name)) {
            problems.add(inner.unknown(name, RANGE_KEYS));
          }
        });
    for (String name : RANGE_KEYS.subList(0, grid ? 3 : 2)) {
      if (!keys.containsKey(name)) {
        problems.add(
            entry.problem(
                "lacks " + name + ": a range is " + (grid ? "{from, to, count}" : "{from, to}")));
      }
    }
    double from = find(keys, "from", END).orElse(0.0);
    double to = find(keys, "to", END).orElse(0.0);
    int count = find(keys, "count", COUNT).orElse(0);
    boolean logarithmic = find(keys, "scale", SCALE).orElse("").startsWith("log");
    if (problems.size() > known) {
      return null;
    }
    Interval interval =
        new Interval(BigDecimal.valueOf(from), BigDecimal.valueOf(to), count, logarithmic, whole);
    if (logarithmic && Math.signum(from) * Math.signum(to) <= 0) {
      problems.add(entry.problem("a logarithmic range needs two ends of one sign, and neither 0"));
    } else if (from == to && count != 1) {
      problems.add(entry.problem("from and to must differ; write one value as a list of one"));
    } else if (whole && (from != Math.rint(from) || to != Math.rint(to))) {
      problems.add(entry.problem("from and to must be whole numbers, as the key is"));
    } else if (whole && repeatsALevel(interval)) {
      problems.add(entry.problem("the key takes whole numbers, and this count would repeat some"));
    }
    return interval;
  }

  /** Levels lie closest at one of the ends. */
  private static boolean repeatsALevel(Interval interval) {
    int last = interval.count() - 1;
    for (int i = 0; i < Math.min(last, 1000); i++) {
      if (interval.level(i).equals(interval.level(i + 1))
          || interval.level(last - i).equals(interval.level(last - i - 1))) {
        return true;
      }
    }
    return last > interval.to().subtract(interval.from()).abs().doubleValue();
  }

  private <T> Optional<T> find(Map<String, Entry> keys, String name, Parameter<T> parameter) {
    return Optional.ofNullable(keys.get(name)).flatMap(entry -> entry.as(parameter, problems));
  }
}
