package org.stefan.results.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The style sheet and scripts that a report carries inside it. */
final class Assets {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** Each uses only those before it. */
  private static final List<String> SCRIPTS =
      List.of(
          ECHARTS,
          "axes.js",
          "colours.js",
          "legend.js",
          "panel.js",
          "line-chart.js",
          "heat-map.js",
          "field-image.js",
          "temperature-field.js",
          "draw-figures.js");

  private Assets() {}

  static void writeStyle(OutputStream out) throws IOException {
    inline("style", "report.css", out);
  }

  static void writeScripts(OutputStream out) throws IOException {
    for (String script : SCRIPTS) {
      inline("script", script, out);
    }
  }

  /** Copies bytes: to decode and encode ECharts' megabyte is slow in a cold JVM. */
  private static void inline(String tag, String name, OutputStream out) throws IOException {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      out.write(("<" + tag + ">\n").getBytes(StandardCharsets.UTF_8));
      in.transferTo(out);
      out.write(("</" + tag + ">\n").getBytes(StandardCharsets.UTF_8));
    }
  }
}
