package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.FieldThinner;
import org.stefan.results.internal.report.HeatMap;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.LineChart.Style;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.SeriesThinner;
import org.stefan.results.internal.report.TemperatureField;
import org.stefan.results.internal.report.Verdict;
import org.xml.sax.InputSource;

class RenderedReportTest {
  private static final String MARKUP = "</script><!-- <b>a & {b}</b>";
  private static final double[] NODES = {8, 16, 32, 64};

  private static final List<String> NAMES =
      IntStream.range(0, 14).mapToObj(i -> "a setting with a long name, number " + i).toList();

  private static final String SLIDE_TO_THE_START =
      """
      const slider = document.querySelector('input');
      slider.value = 0;
      slider.dispatchEvent(new Event('input'));
      """;
  private static final String HOVER_AND_DRAG =
      """
      const chart = echarts.getInstanceByDom([...document.querySelectorAll('figure')]
        .find((figure) => figure.querySelector('strong').textContent === 'Even').querySelector('.chart'));
      const mouse = (type, t, x) => {
        const [left, top] = chart.convertToPixel('grid', [t, x]);
        const box = chart.getDom().getBoundingClientRect();
        chart.getDom().querySelector('svg').dispatchEvent(new MouseEvent(
          type, { bubbles: true, clientX: box.left + left, clientY: box.top + top }));
      };
      mouse('mousemove', 10, 0.2);
      addElement(document.querySelector('main'), 'p', '', chart.getDom().querySelector('.tooltip').textContent);
      mouse('mousedown', 41, 0.1);
      mouse('mousemove', 49, 0.9);
      mouse('mouseup', 49, 0.9);
      """;
  private static final String CHECK_THE_LEGEND =
      """
      const chart = echarts.getInstanceByDom([...document.querySelectorAll('figure')]
        .find((figure) => figure.querySelector('strong').textContent === 'Layer').querySelector('.chart'));
      chart.getZr().flush();
      const goal = [...document.querySelectorAll('text')].find((text) => text.textContent === 'goal');
      const bottom = goal.getBoundingClientRect().bottom - chart.getDom().getBoundingClientRect().top;
      if (bottom > chart.getOption().grid[0].top) console.error('the legend covers the plot');
      """;

  @TempDir static Path folder;
  private static Browser.Page page;

  /** One page holds the figures of all the tests, since a browser is slow to start. */
  @BeforeAll
  static void openThePage() throws IOException {
    FieldThinner even = new FieldThinner(2);
    even.add(0, 0.5, new double[] {7, 7});
    even.add(100, 0.5, new double[] {7, 7});
    LineChart layer =
        new LineChart("Layer", Axis.linear("t", "s"), Axis.linear("s", "m")).markY("goal", 0.013);
    NAMES.forEach(name -> layer.line(name, new double[] {0, 43_200}, new double[] {0, 0.012}));
    FieldThinner single = new FieldThinner(2);
    single.add(0, 0, new double[] {0, 0});
    Axis log = Axis.log("x", "");
    Report report =
        everyKindOfFigure()
            .figure(new TemperatureField("Even", even, 1, 0, "K"))
            .figure(layer)
            .figure(
                new LineChart("Cost", Axis.log("time", "s"), log)
                    .line("cost", new double[] {0.002, 0.05}, new double[] {1, 2}))
            .figure(new TemperatureField("None", new FieldThinner(2), 1, 0, "K"))
            .figure(new TemperatureField("One", single, 1, 0, "K"))
            .figure(new LineChart("Empty", log, log).line("s", new SeriesThinner()))
            .figure(new HeatMap("Blank", log, log, log).cell(1, 1, Double.NaN));
    page =
        Browser.open(
            save(report),
            "{%s} {%s} {%s}".formatted(SLIDE_TO_THE_START, HOVER_AND_DRAG, CHECK_THE_LEGEND));
  }

  @Test
  void chartsHoldTheirDataAndSaveAsSvg() throws Exception {

    assertTrue(page.text().startsWith(MARKUP), page.text());
    Browser.Chart errors = page.chart("Error (max)");
    assertArrayEquals(
        new double[][] {{8, 1e-3}, {16, 1e-6}, {32, Double.NaN}, {64, 1e-12}},
        errors.points(MARKUP));
    assertEquals("error-max.svg", errors.fileName());
    for (String label : List.of(MARKUP, "error (m)", "1e-12", "64", "tolerance")) {
      assertTrue(textOf(errors).contains(label), label);
    }

    Browser.Chart sweep = page.chart("Sweep");
    assertArrayEquals(new double[][] {{0.1, 0, 12}, {1, 0, 30}, {0.1, 1, 5}}, sweep.points("time"));
    assertArrayEquals(new double[][] {{1, 1}}, sweep.points("diverged"));
    assertTrue(sweep.svg().contains("#8c2d04"));

    assertArrayEquals(new double[] {0, 0.12}, page.chart("Field").points("front s(t)")[0], 1e-15);
    assertTrue(page.chart("Field").svg().contains("data:image/png"));
    assertTrue(textOf(page.chart("Field")).contains("optimizer"));
    double[][] start = page.chart("Temperature profile").points("T(x)");
    assertArrayEquals(new double[] {0, 200}, start[0], 1e-9);
    assertArrayEquals(new double[] {0.06, 150}, start[10], 1e-9);
    assertArrayEquals(new double[] {0.12, 100}, start[20], 1e-9);
  }

  @Test
  void draggingZoomsAndHoveringReadsTheField() throws Exception {

    assertTrue(page.text().contains("temperature T: 7 K"), page.text());
    assertTrue(textOf(page.chart("Even")).contains("44"));
    assertFalse(textOf(page.chart("Even")).contains("100"));
  }

  @Test
  void axesTakeFittingUnitsAndEveryLineIsInTheLegend() throws Exception {

    assertTrue(textOf(page.chart("Cost")).contains("time (ms)"));
    assertEquals(0.05, page.chart("Cost").points("cost")[1][0], 1e-12);
    Browser.Chart drawn = page.chart("Layer");
    assertArrayEquals(new double[] {43_200, 0.012}, drawn.points(NAMES.get(0))[1], 1e-12);
    for (String label : List.of("t (h)", "s (mm)", NAMES.get(13))) {
      assertTrue(textOf(drawn).contains(label), label);
    }
  }

  @Test
  void aRunThatEndsAtOnceStillDraws() {

    assertTrue(page.text().contains("None: no profile was recorded."));
    assertArrayEquals(new double[][] {{0, 0}}, page.chart("One").points("front s(t)"));
    assertEquals(0, page.chart("Empty").points("s").length);
  }

  @Test
  void aConsoleErrorFailsTheTest() throws IOException {
    Path report = save(new Report("Plain"));
    assertEquals(
        List.of("Plain", Provenance.BUILT_IN.sentence()),
        Browser.open(report).text().lines().filter(line -> !line.isBlank()).toList());
    AssertionFailedError failure =
        assertThrows(AssertionFailedError.class, () -> Browser.open(report, "missing()"));
    assertTrue(failure.getMessage().contains("missing is not defined"));
  }

  static Report everyKindOfFigure() {
    double[] secondOrder = {1e-2, 2.5e-3, 6e-4, 1.5e-4};
    double[] low = {4e-3, 1e-3, 2e-4, 5e-5};
    double[] high = {3e-2, 8e-3, 2e-3, 5e-4};
    return new Report(MARKUP)
        .verdict(Verdict.GOOD, MARKUP)
        .warning(MARKUP)
        .table(List.of("key", "value"), List.of(List.of("name", MARKUP)))
        .figure(
            new TemperatureField("Field", hotStart(), 1, 100, "°C").markPosition("optimizer", 0.8))
        .heading(MARKUP)
        .figure(
            new LineChart("Error (max)", Axis.log("nodes", ""), Axis.log("error", "m"))
                .series(MARKUP, Style.LINE_AND_POINTS, NODES, new double[] {1e-3, 1e-6, 0, 1e-12})
                .series("second order", Style.DASHED, NODES, secondOrder)
                .band("second order", NODES, low, high)
                .markY("tolerance", 1e-14))
        .figure(
            new HeatMap(
                    "Sweep",
                    Axis.log("gain", ""),
                    Axis.named("controller", List.of("predictor", "plain")),
                    Axis.linear("time", "s"))
                .cell(0.1, 0, 12)
                .cell(1, 0, 30)
                .cell(0.1, 1, 5)
                .cell(1, 1, "diverged")
                .colour("diverged", Verdict.FAILED))
        .collapsed(MARKUP, MARKUP);
  }

  /** A start 100 degrees above the melting point, then 160 periods of one degree. */
  private static FieldThinner hotStart() {
    FieldThinner profiles = new FieldThinner(21);
    double[] temperatures = new double[21];
    for (int row = 0; row <= 10_000; row++) {
      double t = row / 100.0;
      for (int i = 0; i <= 20; i++) {
        double wall = 100 * Math.exp(-3 * t) + Math.sin(10 * t - Math.min(t, 1) * i / 10);
        temperatures[i] = 100 + wall * (1 - i / 20.0);
      }
      profiles.add(t, 0.8 - 0.68 * Math.exp(-t / 8) + 0.1 * Math.sin(10 * t), temperatures);
    }
    return profiles;
  }

  private static Path save(Report report) throws IOException {
    Path file = folder.resolve(Report.FILE);
    try (OutputStream out = Files.newOutputStream(file)) {
      report.writeTo(out, Provenance.BUILT_IN);
    }
    return file;
  }

  private static String textOf(Browser.Chart chart) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(chart.svg())))
        .getDocumentElement()
        .getTextContent();
  }
}
