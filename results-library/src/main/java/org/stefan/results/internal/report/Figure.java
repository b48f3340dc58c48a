package org.stefan.results.internal.report;

import java.util.Map;
import org.stefan.results.internal.files.Json;

/** A titled chart that can be zoomed and saved as SVG. */
public abstract sealed class Figure permits LineChart, HeatMap, TemperatureField {
  private final String kind;
  private final String title;
  private final Axis x;
  private final Axis y;

  Figure(String kind, String title, Axis x, Axis y) {
    this.kind = kind;
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Adds what the script for this kind of figure needs beside the title and the axes. */
  abstract void addData(Map<String, Object> json);

  final Map<String, Object> toJson() {
    Map<String, Object> json = Json.map("kind", kind, "title", title);
    json.put("x", x.toJson());
    json.put("y", y.toJson());
    addData(json);
    return json;
  }
}
