package org.stefan.input.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stefan.input.internal.text.CodePages;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.Unit;

/** A column's heading, taken apart into what stands in brackets and the words around it. */
final class Heading {
  private static final int LONGEST = 200;
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern IGNORED = Pattern.compile("[\\s_/-]");
  private static final Pattern BOUNDARY =
      Pattern.compile("\\s+in\\s+|[\\s_,/.:;@-]+|(?=[°℃℉])|(?<=\\p{Ll}{2})(?=\\p{Lu})");

  /** Some words of a heading that follow each other, with what stands before them. */
  record Span(String before, String text, boolean last) {}

  final String text;

  /** The content of each outer pair of brackets. */
  final List<Span> bracketed = new ArrayList<>();

  /** The text outside the brackets. */
  final String bare;

  Heading(String cell) {
    text = SPACES.matcher(cell.substring(0, Math.min(cell.length(), LONGEST))).replaceAll(" ");
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    int opened = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("([{<（［【".indexOf(c) >= 0) {
        opened = depth++ == 0 ? i : opened;
      } else if (depth > 0 && ")]}>）］】".indexOf(c) >= 0) {
        if (--depth == 0) {
          String inside = text.substring(opened + 1, i).strip();
          bracketed.add(new Span(text.substring(0, opened), inside, i == text.length() - 1));
        }
      } else if (depth == 0) {
        outside.append(c);
      }
    }
    bare = outside.append(depth > 0 ? text.substring(opened + 1) : "").toString().strip();
  }

  /** Returns the runs of words outside brackets, from the left, and the longest first. */
  List<Span> spans() {
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<Integer> ends = new ArrayList<>();
    for (Matcher boundary = BOUNDARY.matcher(bare); boundary.find(); ) {
      ends.add(boundary.start());
      starts.add(boundary.end());
    }
    ends.add(bare.length());
    List<Span> spans = new ArrayList<>();
    for (int first = 0; first < starts.size(); first++) {
      for (int last = Math.min(ends.size() - 1, first + 5); last >= first; last--) {
        if (ends.get(last) > starts.get(first)) {
          spans.add(
              new Span(
                  bare.substring(0, starts.get(first)),
                  bare.substring(starts.get(first), ends.get(last)),
                  bare.substring(ends.get(last)).matches("[.:,;]?")));
        }
      }
    }
    return spans;
  }

  /** Returns the heading without its unit and what follows that. */
  String name() {
    for (Span span : spans()) {
      boolean wordy =
          span.text.length() > 1 || span.before.length() > 2 || span.text.matches("[CFK]");
      boolean unit =
          !span.before.isEmpty() && span.last && wordy && !span.text.equalsIgnoreCase("in");
      if (unit && Unit.kindOf(span.text).isPresent()) {
        return span.before.replaceFirst("(?:\\s+in\\s+|[\\s_,/.:;-]+)$", "");
      }
    }
    return bare;
  }

  /** Returns whether this is the very text, but for letter case, spaces and the code page. */
  boolean is(String wanted) {
    return same(wanted, text);
  }

  /** Returns whether a user means this column, by its whole heading or by its name. */
  boolean isCalled(String wanted) {
    if (is(wanted) || same(wanted, bare)) {
      return true;
    }
    boolean begins = folded(text).startsWith(folded(wanted)) || !wanted.matches("\\p{ASCII}*");
    if (!begins) {
      return false;
    }
    return same(wanted, name())
        || bracketed.stream()
            .anyMatch(
                span -> same(wanted, span.before) || same(wanted, new Heading(span.before).name()))
        || spans().stream()
            .anyMatch(
                span ->
                    span.last
                        && span.text.matches("[smhd]")
                        && span.before.matches(Pattern.quote(wanted) + "\\W?_?"));
  }

  private static boolean same(String wanted, String name) {
    return !name.isEmpty()
        && (Stream.concat(Stream.of(wanted), CodePages.misread(wanted))
                .anyMatch(spelling -> folded(spelling).equals(folded(name)))
            || (!wanted.matches("\\p{ASCII}*")
                && CodePages.misread(name)
                    .anyMatch(spelling -> folded(spelling).equals(folded(wanted)))));
  }

  static String folded(String name) {
    String plain = Normalizer.normalize(Numeral.ascii(name), Normalizer.Form.NFKC);
    return IGNORED.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns whether one of its words, in lower case, fits a pattern. */
  boolean mentions(Pattern word) {
    return BOUNDARY
        .splitAsStream(text.replaceAll("[()\\[\\]]", " "))
        .anyMatch(each -> word.matcher(each.toLowerCase(Locale.ROOT)).matches());
  }
}
