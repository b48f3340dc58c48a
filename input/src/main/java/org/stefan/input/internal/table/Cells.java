package org.stefan.input.internal.table;

import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table's text cut into rows, at the separator that yields rows of numbers. The rows of a long
 * table are cut afresh on each pass, since they would take ten times the memory of the text.
 */
final class Cells implements Iterable<Row> {
  private static final int TRIAL_ROWS = 1000;
  private static final int SAMPLE_ROWS = 3000;
  private static final int MOST_ROWS = 2_000_000;

  private static final String CLOCK =
      "\\d++:[^\\s;|]++(?: (?:[AaPp]\\.?[Mm]\\.?|UTC|GMT|CES?T|[ECMP][SD]T)(?!\\S))*+";
  private static final String DATE =
      "\\d++[-/.]\\w++[-/.]\\d++|\\d\\d? \\p{L}{3,9}\\.? \\d{4}|\\p{L}{3,9}\\.? \\d\\d?,? \\d{4}";

  /** Between spaces, a time stays with its date and a unit with its name. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"]*+\"|(?:"
              + DATE
              + "),? "
              + CLOCK
              + "|"
              + CLOCK
              + "(?!\\S)"
              + "|\\S++(?: [(\\[][^)\\]]{0,40}[)\\]](?!\\S))?");

  private static final Pattern COMMENT_MARK = Pattern.compile("^(?:[#%]++|//++)\\s*+(?=\\S)");

  final char separator;

  /** The first rows, which are all of them unless the table is long. */
  final List<Row> sample;

  private final String text;

  private Cells(String text, char separator, int rows) {
    this.text = text;
    this.separator = separator;
    sample = Lists.newArrayList(Iterators.limit(new Cutter(), rows));
  }

  static Cells of(String whole) {
    String text = withoutOpeningComment(whole);
    char best = ',';
    double highest = 0;
    for (char separator : new char[] {'\t', ';', '|', ',', ' '}) {
      // Commas and spaces also occur inside numbers, so they need the stronger case.
      double score = score(text, separator) * (separator == ',' || separator == ' ' ? 1 : 3);
      if (score > highest) {
        highest = score;
        best = separator;
      }
    }
    return new Cells(text, best, SAMPLE_ROWS);
  }

  /** Blanks a block comment, whose lines may be anything, and keeps the numbers of lines. */
  private static String withoutOpeningComment(String text) {
    int end = text.startsWith("/*") ? text.indexOf("*/") : -1;
    return end < 0
        ? text
        : text.substring(0, end).replaceAll("[^\n]++", "") + text.substring(end + 2);
  }

  private static double score(String text, char separator) {
    if (text.indexOf(separator) < 0) {
      return 0;
    }
    List<Row> rows = new ArrayList<>();
    try {
      Iterators.addAll(
          rows, Iterators.limit(new Cells(text, separator, 0).new Cutter(), TRIAL_ROWS));
    } catch (IllegalArgumentException e) {
      // Quotes fall in odd places when the separator is the wrong one. The rows so far still count.
      rows.removeIf(row -> row.filled() > row.values() + 1);
    }
    double score = 0;
    for (Row row : rows) {
      // A preamble's prose has numbers too, among words.
      double share = row.comment || row.values() < 2 ? 0 : (double) row.values() / row.filled();
      boolean labelled = row.kind(0) == Kind.TEXT;
      score += share == 0 ? 0 : (1 + share) * (labelled ? 0.2 : 1);
    }
    return score;
  }

  static List<String> words(String line) {
    return WORD.matcher(line).results().map(MatchResult::group).map(Cells::unquoted).toList();
  }

  @Override
  public Iterator<Row> iterator() {
    return sample.size() < SAMPLE_ROWS ? sample.iterator() : new Cutter();
  }

  /** One pass over the text. */
  private final class Cutter extends AbstractIterator<Row> {
    private final Iterator<String> lines = text.lines().iterator();
    private final Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)
            .iterator();
    private int line;
    private int count;

    @Override
    protected @Nullable Row computeNext() {
      try {
        while (separator == ' ' ? lines.hasNext() : records.hasNext()) {
          Row row = separator == ' ' ? ofLine(lines.next().strip()) : ofRecord(records.next());
          if (row.width() > 0) {
            // The limit is on rows of data, and a header comes on top.
            if (++count > MOST_ROWS + SAMPLE_ROWS) {
              throw new IllegalArgumentException(
                  "has more than the limit of " + MOST_ROWS + " rows");
            }
            return row;
          }
        }
      } catch (CsvParseException e) {
        throw new IllegalArgumentException(
            "is not a table: " + Throwables.getRootCause(e).getMessage(), e);
      }
      return endOfData();
    }

    private Row ofLine(String whole) {
      line++;
      boolean comment = isComment(whole.split(" ", 2)[0]);
      String bare = comment ? COMMENT_MARK.matcher(whole).replaceFirst("") : whole;
      return new Row(line, words(bare), comment, bare);
    }

    private Row ofRecord(CsvRecord record) {
      line = (int) record.getStartingLineNumber();
      List<String> cells = new ArrayList<>(record.getFieldCount());
      for (String field : record.getFields()) {
        refuseSwallowedRows(field);
        cells.add(unquoted(field.strip()));
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      // A column may be called #.
      boolean heading =
          cells.size() > 2 && cells.get(0).equals("#") && Kind.of(cells.get(1)) == Kind.TEXT;
      boolean comment = !cells.isEmpty() && isComment(cells.get(0)) && !heading;
      if (comment) {
        cells.set(0, COMMENT_MARK.matcher(cells.get(0)).replaceFirst(""));
      }
      return new Row(line, cells, comment, "");
    }

    /** A cell in quotes may have several lines, but not whole rows of numbers. */
    private void refuseSwallowedRows(String field) {
      if (field.indexOf('\n') >= 0
          && field
              .lines()
              .skip(1)
              .map(inner -> List.of(inner.split(Pattern.quote(String.valueOf(separator)), -1)))
              .anyMatch(cells -> new Row(0, cells, false, "").values() >= 2)) {
        throw Row.refusal(line, "a quote opens here and does not close before the next rows");
      }
    }
  }

  private static boolean isComment(String first) {
    return first.startsWith("%")
        || first.startsWith("//")
        || (first.startsWith("#") && !Kind.isGap(first) && !first.matches("#[\\p{Lu}/0]+[!?]"));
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
