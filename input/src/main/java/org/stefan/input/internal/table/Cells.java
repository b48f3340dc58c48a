package org.stefan.input.internal.table;

import com.google.common.base.Throwables;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stefan.input.internal.text.Numeral;

/** A table's text cut into cells, at the separator that yields rows of numbers. */
record Cells(char separator, List<Row> rows) {
  private static final int SAMPLE_ROWS = 1000;
  private static final int MOST_ROWS = 2_000_000;
  private static final Set<String> GAPS =
      Set.of("", "-", "--", "?", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none");

  /** Between spaces, a time stays with its date and a unit with its name. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"]*+\"|\\d++[-/.]\\d++[-/.]\\d++ \\d++:\\S++|\\S++(?: [(\\[][^)\\]]{0,40}[)\\]])?");

  /** A line that is not empty. Empty cells at its end are left out. */
  record Row(long line, List<String> cells, boolean comment) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long values() {
      return comment ? 0 : cells.stream().filter(Cells::isValue).count();
    }

    long filled() {
      return cells.stream().filter(cell -> !isGap(cell)).count();
    }
  }

  static Cells of(String text) {
    char best = ',';
    double highest = 0;
    for (char separator : new char[] {'\t', ';', '|', ',', ' '}) {
      double score = 0;
      for (Row row : sample(text, separator)) {
        long values = row.values();
        score += values < 2 ? 0 : 1 + (double) values / row.filled();
      }
      // Commas and spaces also occur inside numbers, so they need the stronger case.
      score *= separator == ',' || separator == ' ' ? 1 : 3;
      if (score > highest) {
        highest = score;
        best = separator;
      }
    }
    List<Row> rows = split(text, best, MOST_ROWS + 1);
    if (rows.size() > MOST_ROWS) {
      throw new IllegalArgumentException("has more than the limit of " + MOST_ROWS + " rows");
    }
    return new Cells(best, rows);
  }

  private static List<Row> sample(String text, char separator) {
    try {
      return split(text, separator, SAMPLE_ROWS);
    } catch (IllegalArgumentException e) {
      // Quotes fall in odd places when the separator is the wrong one.
      return List.of();
    }
  }

  static boolean isGap(String cell) {
    return cell.length() <= 4 && GAPS.contains(Numeral.ascii(cell).toLowerCase(Locale.ROOT));
  }

  static boolean isValue(String cell) {
    return Numeral.of(cell).isNumber() || Timestamps.matches(cell);
  }

  private static List<Row> split(String text, char separator, int most) {
    List<Row> rows = new ArrayList<>();
    if (separator == ' ') {
      Iterator<String> lines = text.lines().iterator();
      for (long line = 1; lines.hasNext() && rows.size() < most; line++) {
        String words = lines.next().strip().replaceFirst("^([#%])\\s+", "$1");
        add(rows, line, WORD.matcher(words).results().map(MatchResult::group).toList());
      }
      return rows;
    }
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (Iterator<CsvRecord> all = reader.iterator(); all.hasNext() && rows.size() < most; ) {
        CsvRecord record = all.next();
        add(rows, record.getStartingLineNumber(), record.getFields());
      }
    } catch (CsvParseException e) {
      throw new IllegalArgumentException(
          "is not a table: " + Throwables.getRootCause(e).getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private static void add(List<Row> rows, long line, List<String> fields) {
    List<String> cells = new ArrayList<>(fields.size());
    fields.forEach(field -> cells.add(unquoted(field.strip())));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      String first = cells.get(0);
      boolean comment =
          (first.startsWith("#") && !isGap(first))
              || first.startsWith("%")
              || first.startsWith("//");
      if (comment) {
        cells.set(0, first.replaceFirst("^[#%/]+\\s*(?=\\S)", ""));
      }
      rows.add(new Row(line, cells, comment));
    }
  }

  /** Takes off quotes that follow a space, and the marks that make a spreadsheet keep text. */
  private static String unquoted(String cell) {
    String bare = cell.startsWith("=\"") ? cell.substring(1) : cell;
    if (bare.isEmpty() || (bare.charAt(0) != '"' && bare.charAt(0) != '\'')) {
      return bare;
    }
    boolean closed = bare.length() > 1 && bare.endsWith(bare.substring(0, 1));
    return bare.substring(1, bare.length() - (closed ? 1 : 0)).strip();
  }
}
