package org.stefan.results.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stefan.results.internal.files.Provenance;

class ReportTest {
  private static final Axis TIME = Axis.linear("time", "s");

  @Test
  void verdictAndWarningsComeFirstWheneverTheyAreGiven() {
    String html =
        html(new Report("Run").paragraph("Body").warning("Cold").verdict(Verdict.FAILED, "Gone"));
    assertEquals(
        """
        <main>
        <h1>Run</h1>
        <p class="verdict failed"><strong>✗ failed</strong> Gone</p>
        <ul class="warnings">
        <li>Cold</li>
        </ul>
        <p>Body</p>
        <footer>%s</footer>
        """
            .formatted(Provenance.BUILT_IN.sentence()),
        html.substring(html.indexOf("<main>"), html.indexOf("</main>")));
    assertFalse(html.contains("<script"));
  }

  @Test
  void embedsDataAsJsonInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      LineChart chart =
          new LineChart("s", TIME, TIME)
              .line("</script>", new double[] {0.5, 1500}, new double[] {Double.NaN, -2e-9});
      String html = html(new Report("Run").verdict(Verdict.WARNING, "").figure(chart));
      assertTrue(html.contains("verdict warning"));
      assertTrue(
          html.contains(
              "{\"name\":\"\\u003c/script>\",\"style\":\"SOLID\","
                  + "\"x\":[0.5,1500.0],\"y\":[null,-2.0E-9]}"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aThinnedBandContainsTheWholeBand() {
    double[] x = new double[10_001];
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    Arrays.setAll(x, i -> i);
    low[5002] = -3;
    high[10_000] = 7;
    Object bands = new LineChart("", TIME, TIME).band("b", x, low, high).toJson().get("bands");
    Map<?, ?> band = (Map<?, ?>) ((List<?>) bands).get(0);
    double[] keptX = (double[]) band.get("x");
    assertEquals(4001, keptX.length);
    assertEquals(List.of(5000.0, 5004.0), List.of(keptX[2000], keptX[2001]));
    assertEquals(-3, ((double[]) band.get("low"))[2000]);
    assertEquals(-3, ((double[]) band.get("low"))[2001]);
    assertEquals(7, ((double[]) band.get("high"))[4000]);
  }

  private static String html(Report report) {
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    report.writeTo(page, Provenance.BUILT_IN);
    return page.toString(StandardCharsets.UTF_8);
  }
}
