package org.stefan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Opens a report in headless Chromium and returns what it shows. Any console message fails the
 * test; the page's security policy makes every attempt to reach the network one. With no browser on
 * the PATH the test is skipped, or fails under {@code -Dstefan.requireBrowser=true}.
 */
public final class Browser {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");
  private static final String INSPECTION = "<pre id=\"inspection\">";

  /** The page's visible text, and its charts from the top down. */
  public record Page(String text, List<Chart> charts) {
    public Chart chart(String title) {
      return charts.stream()
          .filter(chart -> chart.title().equals(title))
          .findFirst()
          .orElseGet(
              () -> fail(title + " is not among " + charts.stream().map(Chart::title).toList()));
    }
  }

  /** A chart, the file that its save button gives, and the first series of each name. */
  public record Chart(String title, String fileName, String svg, Map<String, double[][]> series) {
    /** Rows of (x, y), or (x, y, value) in a heat map, with NaN at a gap. */
    public double[][] points(String name) {
      assertTrue(series.containsKey(name), () -> name + " is not among " + series.keySet());
      return series.get(name);
    }
  }

  private Browser() {}

  public static Page open(Path report) {
    return open(report, "");
  }

  /** Runs a script first, to act as the reader would. */
  public static Page open(Path report, String script) {
    Path browser = find();
    try (InputStream inspect = Browser.class.getResourceAsStream("inspect.js")) {
      Path scratch = Files.createTempDirectory("stefan-browser");
      try {
        String scripts =
            "<script>%s</script><script>%s</script>"
                .formatted(script, new String(inspect.readAllBytes(), UTF_8));
        Path page =
            Files.writeString(scratch.resolve("a.html"), Files.readString(report) + scripts);
        return parse(render(browser, page, scratch));
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return fail(e);
    }
  }

  private static Path find() {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
      for (String name : NAMES) {
        File candidate = new File(folder, name);
        if (candidate.isFile() && candidate.canExecute()) {
          return candidate.toPath();
        }
      }
    }
    String reason = "none of " + NAMES + " is on the PATH";
    if (Boolean.getBoolean("stefan.requireBrowser")) {
      fail("A browser is required, but " + reason);
    }
    System.err.println("Skipping a browser test: " + reason);
    return Assumptions.abort(reason);
  }

  private static String render(Path browser, Path page, Path scratch)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createDirectory(scratch.resolve("profile")),
                "--enable-logging=stderr",
                "--window-size=1000,800",
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    command.add(page.toUri().toString());
    Path dom = scratch.resolve("dom");
    Path log = scratch.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the browser did not finish");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String messages = new String(Files.readAllBytes(log), UTF_8);
    assertEquals(
        List.of(), messages.lines().filter(line -> line.contains(":CONSOLE")).toList(), "console");
    String html = Files.readString(dom);
    int start = html.lastIndexOf(INSPECTION);
    assertTrue(start >= 0, () -> "the page did not load:\n" + messages);
    return html.substring(start + INSPECTION.length(), html.indexOf("</pre>", start));
  }

  private static Page parse(String inspection) {
    String text = "";
    List<Chart> charts = new ArrayList<>();
    for (String line : inspection.lines().toList()) {
      List<String> fields =
          Arrays.stream(line.split(" ", -1)).map(field -> URLDecoder.decode(field, UTF_8)).toList();
      switch (fields.get(0)) {
        case "text" -> text = fields.get(1);
        case "chart" ->
            charts.add(
                new Chart(fields.get(1), fields.get(2), fields.get(3), new LinkedHashMap<>()));
        default -> {
          double[][] points = fields.stream().skip(2).map(Browser::point).toArray(double[][]::new);
          charts.get(charts.size() - 1).series().putIfAbsent(fields.get(1), points);
        }
      }
    }
    return new Page(text, charts);
  }

  private static double[] point(String text) {
    return Arrays.stream(text.split(",")).mapToDouble(Double::parseDouble).toArray();
  }
}
