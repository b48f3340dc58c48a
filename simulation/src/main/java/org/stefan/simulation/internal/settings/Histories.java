package org.stefan.simulation.internal.settings;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.table.TimeTable;
import org.stefan.input.internal.table.Timeline;
import org.stefan.input.internal.text.Unit;

/** What a scenario's tables of times mean for each other and for the run. */
public final class Histories {

  private Histories() {}

  /** Puts the tables on one clock, and ends the run with them unless it has a duration. */
  public static void align(Settings settings) {
    Timeline.align(tables(settings, false), tables(settings, true)).forEach(settings::replace);
    if (settings.has("run.duration")) {
      return;
    }
    OptionalDouble end = end(tables(settings, false));
    end =
        end.isPresent()
            ? end
            : tables(settings, true).values().stream().mapToDouble(TimeTable::last).max();
    if (end.isPresent() && Sections.DURATION.range().contains(end.getAsDouble())) {
      settings.fillIn("run", Sections.DURATION, end.getAsDouble());
      settings.note(
          "run.duration", "is " + Numbers.exact(end.getAsDouble()) + " s, where the table ends");
    } else {
      settings.refuseMissing("run.duration", Sections.DURATION);
    }
  }

  /** Returns when the first table that cannot go on ends, or else the last of those that hold. */
  private static OptionalDouble end(Map<String, TimeTable> drivers) {
    OptionalDouble first =
        drivers.values().stream()
            .filter(table -> !table.holds())
            .mapToDouble(TimeTable::last)
            .min();
    return first.isPresent() ? first : drivers.values().stream().mapToDouble(TimeTable::last).max();
  }

  private static Map<String, TimeTable> tables(Settings settings, boolean records) {
    return Maps.filterKeys(settings.histories(), key -> isRecord(key) == records);
  }

  private static boolean isRecord(String key) {
    return Document.sectionOf(key).equals(MeasuredKeys.SECTION);
  }

  /** Refuses each table that does not fit the run, and notes how it was read. */
  public static void check(Settings settings) {
    settings
        .histories()
        .forEach(
            (key, table) -> {
              table.notes().forEach(note -> settings.note(key, note));
              settings
                  .find("run", Sections.DURATION)
                  .flatMap(isRecord(key) ? table::unreached : table::shortfall)
                  .ifPresent(why -> settings.refuse(key, why));
              if (table.isBareTemperature()) {
                warnOfKelvin(settings, key, table);
              }
            });
    settings.document.staleCopies().forEach(settings::note);
  }

  /** Solvers write kelvin and do not say so. It shows only beside the melting point. */
  private static void warnOfKelvin(Settings settings, String key, TimeTable table) {
    double melting = settings.find("material", Sections.MELTING_TEMPERATURE).orElse(Double.NaN);
    DoubleSummaryStatistics values = Arrays.stream(table.values()).summaryStatistics();
    if (values.getMin() > melting + Unit.ICE_POINT / 2
        && values.getMin() > 0
        && values.getAverage() < melting + 2 * Unit.ICE_POINT) {
      settings.warn(
          key,
          "the table gives no unit, and is read as "
              + (Numbers.brief(values.getMin()) + " to " + Numbers.brief(values.getMax()))
              + " °C, far above the melting point; if it is in kelvin add value_unit: K, and if"
              + " not value_unit: °C");
    }
  }
}
