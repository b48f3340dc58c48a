package org.stefan.results.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Summary;

/** A summary as the result files hold it. */
public final class SummaryFields {
  private SummaryFields() {}

  /** Returns the fields that fit a table's row, in order; null where one does not apply. */
  public static Map<String, @Nullable Object> of(Summary summary) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("outcome", summary.outcome().key());
    fields.put("reason", summary.reason().isEmpty() ? null : summary.reason());
    for (Metric metric : Metric.values()) {
      fields.put(metric.key(), summary.metrics().get(metric));
    }
    summary.find(Metric.STEPS).ifPresent(steps -> fields.put(Metric.STEPS.key(), (long) steps));
    return fields;
  }

  /** Returns the content of {@code summary.json}. */
  public static Map<String, @Nullable Object> json(Summary summary, Provenance provenance) {
    Map<String, @Nullable Object> json = provenance.json(1);
    json.putAll(of(summary));
    json.put(
        "events",
        summary.events().stream()
            .map(event -> Json.map("time", event.time(), "name", event.name()))
            .toList());
    return json;
  }
}
