package org.stefan.input.internal.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.TextFiles;
import org.stefan.input.internal.text.Unit;

/** A column's heading, taken apart into a name and a unit, which may be empty. */
record Heading(String text, String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[{](.*)[)\\]}](.*)");
  private static final Pattern BOUNDARY =
      Pattern.compile("\\s+in\\s+|[\\s_,/.-]+|(?=°)|(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "IBM850",
          "x-MacRoman",
          "windows-31j",
          "GBK");

  /** Reads a heading, with the cell of a row of units under it, for a column wanted in a unit. */
  static Heading of(String cell, String below, String base) {
    String text = cell.substring(0, Math.min(cell.length(), LONGEST)).replaceAll("\\s+", " ");
    if (!Cells.isGap(below)) {
      return new Heading(text, text, below);
    }
    Matcher bracketed = BRACKETED.matcher(text);
    // In q(t) the brackets hold an argument.
    if (bracketed.matches() && !text.matches("\\p{L}\\w?\\([tx]\\).*")) {
      return new Heading(
          text, (bracketed.group(1) + bracketed.group(3)).strip(), bracketed.group(2).strip());
    }
    for (Matcher boundary = BOUNDARY.matcher(text); boundary.find(); ) {
      String rest = text.substring(boundary.end());
      // "flux_in" is not in inches, nor "T_s" in seconds; but kW is surely meant as a unit.
      boolean unit =
          Unit.named(rest)
              .map(
                  known ->
                      (known.base().equals(base) && !rest.equalsIgnoreCase("in"))
                          || (known.base().equals(Unit.POWER) && !rest.equals("w")))
              .orElse(rest.matches("(?i)(\\w?w|btu|\\w?j|k?cal)[/_ ]\\S*[2²h]\\S*"));
      if (unit && boundary.start() > 0) {
        return new Heading(text, text.substring(0, boundary.start()), rest);
      }
    }
    boolean bare = Unit.named(text).filter(known -> known.base().equals(base)).isPresent();
    return new Heading(text, text, bare && (text.length() > 1 || text.equals("K")) ? text : "");
  }

  /** Returns whether a user means this column, whatever the letter case and the code page. */
  boolean isCalled(String wanted) {
    if (hasName(wanted)) {
      return true;
    }
    return wanted.chars().anyMatch(c -> c > '~')
        && CODE_PAGES.stream()
            .filter(Charset::isSupported)
            .map(page -> wanted.getBytes(Charset.forName(page)))
            .map(bytes -> new String(bytes, Charset.forName(TextFiles.CODE_PAGE)))
            .anyMatch(this::hasName);
  }

  private boolean hasName(String wanted) {
    return folded(wanted).equals(folded(text)) || folded(wanted).equals(folded(name));
  }

  private static String folded(String name) {
    return Normalizer.normalize(Numeral.ascii(name), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_-]", "");
  }

  /** Returns the unit to convert from, if the column has one that matters. */
  Optional<Unit> unitFor(Request.Column column) {
    String written = column.unit().isEmpty() ? unit : column.unit();
    if (column.base().isEmpty() || Cells.isGap(written)) {
      return Optional.empty();
    }
    Optional<Unit> known = Unit.named(written).filter(found -> found.base().equals(column.base()));
    if (known.isEmpty()) {
      throw new IllegalArgumentException(
          String.format(
              "column %s is in %s, which cannot be converted to %s; convert it, or set %s_unit to"
                  + " the unit that it is in",
              text, written, column.base(), column.key()));
    }
    return known;
  }
}
