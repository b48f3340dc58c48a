package org.stefan.input.internal.scenario;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the candidate with the fewest edits from the word, whatever the letter case. */
  public static String nearest(String word, Collection<String> candidates) {
    String lower = word.substring(0, Math.min(word.length(), 100)).toLowerCase(Locale.ROOT);
    return Collections.min(
        candidates, Comparator.comparingInt(candidate -> distance(lower, candidate)));
  }

  private static int distance(String word, String candidate) {
    int[] row = IntStream.rangeClosed(0, candidate.length()).toArray();
    for (int i = 0; i < word.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < candidate.length(); j++) {
        int replaced = diagonal + (word.charAt(i) == candidate.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[candidate.length()];
  }
}
