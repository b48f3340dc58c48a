package org.stefan.results.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.Json;

/**
 * Cells over two keys, each holding a number or a category. The two may be mixed: a metric where
 * the run completed, its outcome where it did not.
 */
public final class HeatMap extends Figure {
  private final @Nullable Axis colourScale;
  private final List<double[]> numbers = new ArrayList<>();
  private final Map<String, List<double[]>> categories = new LinkedHashMap<>();
  private final Map<String, String> verdicts = new LinkedHashMap<>();

  /** A map of categories alone. */
  public HeatMap(String title, Axis x, Axis y) {
    super("heatMap", title, x, y);
    this.colourScale = null;
  }

  /** A map of numbers, on a linear or logarithmic colour scale. */
  public HeatMap(String title, Axis x, Axis y, Axis colourScale) {
    super("heatMap", title, x, y);
    this.colourScale = colourScale;
  }

  /** A value that is not finite leaves the cell blank. */
  public HeatMap cell(double x, double y, double value) {
    if (colourScale == null) {
      throw new IllegalStateException("a numeric cell needs a colour scale");
    }
    numbers.add(new double[] {x, y, value});
    return this;
  }

  public HeatMap cell(double x, double y, String category) {
    categories.computeIfAbsent(category, name -> new ArrayList<>()).add(new double[] {x, y});
    return this;
  }

  /** Gives a category a verdict's colour, in place of the next one in the palette. */
  public HeatMap colour(String category, Verdict verdict) {
    verdicts.put(category, verdict.name());
    return this;
  }

  @Override
  void addData(Map<String, Object> json) {
    if (colourScale != null) {
      json.put("colourScale", colourScale.toJson());
    }
    List<Object> groups = new ArrayList<>();
    categories.forEach(
        (name, cells) ->
            groups.add(
                Json.map(
                    "name", name, "verdict", verdicts.getOrDefault(name, ""), "cells", cells)));
    json.putAll(Json.map("numbers", numbers, "categories", groups));
  }
}
