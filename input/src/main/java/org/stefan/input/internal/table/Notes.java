package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was done to a table, which its owner should know. */
final class Notes {
  static final String INCOMPLETE = "without both values";

  private static final int LINES_SHOWN = 3;

  private final Set<String> said = new LinkedHashSet<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, List<String>> lines = new LinkedHashMap<>();

  void add(String note) {
    said.add(note);
  }

  /** Counts a row that is not used. The reason follows the word "rows". */
  void leaveOut(int line, String reason) {
    if (counts.merge(reason, 1, Integer::sum) <= LINES_SHOWN) {
      lines.computeIfAbsent(reason, first -> new ArrayList<>()).add(String.valueOf(line));
    }
  }

  /** Returns what was left out and why, or empty text. */
  String omissions() {
    return String.join("; ", counted());
  }

  private List<String> counted() {
    List<String> counted = new ArrayList<>();
    counts.forEach(
        (reason, count) ->
            counted.add(
                String.format(
                    "%s row%s %s left out (line%2$s %s%s)",
                    count,
                    count == 1 ? "" : "s",
                    reason,
                    String.join(", ", lines.getOrDefault(reason, List.of())),
                    count > LINES_SHOWN ? ", ..." : "")));
    return counted;
  }

  List<String> all() {
    List<String> all = new ArrayList<>(said);
    all.addAll(counted());
    return List.copyOf(all);
  }
}
