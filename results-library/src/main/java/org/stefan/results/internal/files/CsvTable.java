package org.stefan.results.internal.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a table row by row: UTF-8, LF endings, and numbers that read back exactly. */
public final class CsvTable implements AutoCloseable {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final CsvWriter writer;
  private final String[] cells;

  /** Writes the header at once. Closing the table closes the stream. */
  public CsvTable(OutputStream out, List<String> header) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    cells = new String[header.size()];
    row(header);
  }

  /** A row of numbers; one that is not finite is absent, and leaves its cell empty. */
  public void row(double... values) {
    requireWidth(values.length);
    for (int i = 0; i < values.length; i++) {
      cells[i] = number(values[i]);
    }
    writer.writeRecord(cells);
  }

  /** A row of numbers and text; null, an empty optional and NaN leave their cells empty. */
  public void row(List<? extends @Nullable Object> values) {
    requireWidth(values.size());
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(values.get(i));
    }
    writer.writeRecord(cells);
  }

  /** Returns a row as one line without its ending. Line breaks in its cells become spaces. */
  public static String line(List<? extends @Nullable Object> values) {
    StringWriter text = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(text)
        .writeRecord(
            values.stream()
                .map(value -> cell(value).replace('\n', ' ').replace('\r', ' '))
                .toList());
    return text.getBuffer().substring(0, text.getBuffer().length() - 1);
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void requireWidth(int width) {
    if (width != cells.length) {
      throw new IllegalArgumentException(width + " cells for " + cells.length + " columns");
    }
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Optional<?> optional) {
      return cell(optional.orElse(null));
    }
    if (value instanceof OptionalDouble optional) {
      return number(optional.orElse(Double.NaN));
    }
    if (value instanceof Double || value instanceof Float) {
      return number(((Number) value).doubleValue());
    }
    String text = value.toString();
    return looksLikeFormula(text) ? "'" + text : text;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.of(value) : "";
  }

  private static boolean looksLikeFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty()
        && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(start).matches();
  }
}
