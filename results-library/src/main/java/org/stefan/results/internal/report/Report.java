package org.stefan.results.internal.report;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;

/**
 * Builds one HTML page that works offline. The verdict and the warnings come first, whenever they
 * are given; the rest follows in the order of the calls. All text is plain text, never markup.
 */
public final class Report {
  public static final String FILE = "report.html";

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      """;

  private final String title;
  private final StringBuilder warnings = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final List<Object> figures = new ArrayList<>();
  private String banner = "";

  public Report(String title) {
    this.title = title;
  }

  public Report verdict(Verdict verdict, String text) {
    banner =
        "<p class=\"verdict "
            + verdict.word()
            + "\"><strong>"
            + verdict.mark(verdict.word())
            + "</strong> "
            + escape(text)
            + "</p>\n";
    return this;
  }

  public Report warning(String text) {
    warnings.append(element("li", text));
    return this;
  }

  public Report heading(String text) {
    body.append(element("h2", text));
    return this;
  }

  public Report paragraph(String text) {
    body.append(element("p", text));
    return this;
  }

  /** A table of text that the caller has formatted. An empty header is left out. */
  public Report table(List<String> header, List<List<String>> rows) {
    body.append("<div class=\"table\"><table>\n");
    if (!header.isEmpty()) {
      row("th", header);
    }
    for (List<String> cells : rows) {
      row("td", cells);
    }
    body.append("</table></div>\n");
    return this;
  }

  /** Preformatted text, such as the scenario, hidden until its summary is clicked. */
  public Report collapsed(String summary, String text) {
    body.append("<details>").append(element("summary", summary)).append(element("pre", text));
    body.append("</details>\n");
    return this;
  }

  /** Adds a finished figure. */
  public Report figure(Figure figure) {
    body.append("<div class=\"figure\"></div>\n");
    figures.add(figure.toJson());
    return this;
  }

  /** Adds finished figures side by side, at most so many in a row. */
  public Report figures(List<? extends Figure> all, int inRow) {
    for (List<? extends Figure> row : Lists.partition(all, inRow)) {
      body.append("<div class=\"row\">\n");
      row.forEach(this::figure);
      // Empty places keep the figures of a last row as wide as those above.
      body.append("<div></div>".repeat(all.size() > inRow ? inRow - row.size() : 0))
          .append("</div>\n");
    }
    return this;
  }

  /** Writes the page as {@link #FILE}, for the caller to commit. */
  public void save(ResultFolder folder, Provenance provenance) {
    writeTo(folder.open(FILE), provenance);
  }

  /**
   * Writes the page in UTF-8, ending with what made it, and leaves the stream open. The figures'
   * data is a JSON array in the script element {@code report-data}.
   */
  public void writeTo(OutputStream out, Provenance provenance) {
    try {
      write(out, HEAD, element("title", title));
      Assets.writeStyle(out);
      write(out, "</head>\n<body>\n<main>\n", element("h1", title), banner);
      if (!warnings.isEmpty()) {
        write(out, "<ul class=\"warnings\">\n", warnings.toString(), "</ul>\n");
      }
      write(out, body.toString());
      if (!figures.isEmpty()) {
        write(out, "<p class=\"note\">Drag over a chart to zoom, and hover for values.</p>\n");
      }
      write(out, element("footer", provenance.sentence()), "</main>\n");
      if (!figures.isEmpty()) {
        // With no '<' left, no name in the data can end the element or open a comment.
        String data = Json.compact(figures).replace("<", "\\u003c");
        write(out, "<script id=\"report-data\" type=\"application/json\">", data, "</script>\n");
        Assets.writeScripts(out);
      }
      write(out, "</body>\n</html>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(OutputStream out, String... parts) throws IOException {
    for (String part : parts) {
      out.write(part.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    for (String cell : cells) {
      String verdict =
          Stream.of(Verdict.values())
              .filter(each -> cell.startsWith(each.mark("")))
              .map(each -> " class=\"" + each.word() + "\"")
              .collect(Collectors.joining());
      body.append("<" + tag + verdict + ">" + escape(cell) + "</" + tag + ">\n");
    }
    body.append("</tr>\n");
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
