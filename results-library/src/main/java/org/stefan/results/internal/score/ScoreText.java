package org.stefan.results.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.results.internal.report.TextTable;
import org.stefan.simulation.tasks.Tier;
import org.stefan.simulation.tasks.Verdict;

/** The scores in words and tables. The first card is the law that the user asked about. */
public final class ScoreText {
  static final List<String> HEADER =
      List.of(
          "law",
          "found",
          "95% interval",
          "lost runs",
          "settling (periods)",
          "lost output",
          "heat (bars)",
          "supercooling (K)");

  private static final double SIGNIFICANT = 0.05;
  private static final int MISSES_SHOWN = 3;

  private final List<Scorecard> cards;

  public ScoreText(List<Scorecard> cards) {
    this.cards = cards;
  }

  /** Returns how the first law did, and whether that is better than the best of the others. */
  public String verdict() {
    Scorecard first = cards.get(0);
    Tally tally = first.tally();
    String own =
        "%s finds the peak in %s of %s tasks (%s)."
            .formatted(first.name(), tally.found(), tally.tasks(), found(tally));
    return own + best().map(other -> " " + against(first, other)).orElse("");
  }

  private Optional<Scorecard> best() {
    return cards.stream().skip(1).max(Comparator.comparingInt(card -> card.tally().found()));
  }

  private static String against(Scorecard first, Scorecard other) {
    int wins = first.wins(other);
    int losses = other.wins(first);
    if (wins + losses == 0) {
      return other.name() + " finds the same ones.";
    }
    double chance = Scorecard.chance(wins, losses);
    return "%s %s: it wins %s and loses %s (%s)."
        .formatted(
            chance > SIGNIFICANT
                ? "These tasks cannot tell it from"
                : wins > losses ? "That is better than" : "That is worse than",
            other.name(),
            wins,
            losses,
            chance < 0.001 ? "p < 0.001" : "p = " + fixed(chance, 3));
  }

  /** Returns both tables and the first law's first misses, for the terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(TextTable.lines(HEADER, rows()));
    lines.add("");
    lines.addAll(TextTable.lines(tierHeader(), tierRows()));
    List<List<String>> misses = misses(cards.get(0));
    if (!misses.isEmpty()) {
      lines.add("");
      lines.add("To see what went wrong, add --replay and a task that it missed:");
      misses.stream()
          .limit(MISSES_SHOWN)
          .forEach(miss -> lines.add("  " + miss.get(0) + ": " + miss.get(2)));
    }
    return lines;
  }

  List<List<String>> rows() {
    return cards.stream().map(card -> row(card.name(), card.tally())).toList();
  }

  static List<String> row(String name, Tally tally) {
    return List.of(
        name,
        found(tally),
        fixed(100 * tally.shareLow(), 0) + " to " + percent(tally.shareHigh(), 0),
        String.valueOf(tally.lost()),
        fixed(tally.settling(), 1),
        percent(tally.lostOutput(), 1),
        fixed(tally.heat(), 1),
        fixed(tally.supercooling(), 1));
  }

  List<String> tierHeader() {
    return Stream.concat(Stream.of("found"), cards.get(0).tiers().stream().map(Tier::key)).toList();
  }

  List<List<String>> tierRows() {
    return cards.stream()
        .map(
            card ->
                Stream.concat(
                        Stream.of(card.name()),
                        card.tiers().stream()
                            .map(card::tally)
                            .map(tally -> tally.found() + "/" + tally.tasks()))
                    .toList())
        .toList();
  }

  /** Returns each missed task's name, its description and what happened. */
  static List<List<String>> misses(Scorecard card) {
    return IntStream.range(0, card.tasks().size())
        .filter(i -> !card.verdicts().get(i).found())
        .mapToObj(
            i ->
                List.of(
                    card.tasks().get(i).name(),
                    card.tasks().get(i).description(),
                    outcome(card.verdicts().get(i))))
        .toList();
  }

  /** Says how one task went. */
  public static String outcome(Verdict verdict) {
    if (verdict.lost()) {
      return verdict.outcome().key() + "; " + verdict.reason();
    }
    return (verdict.found() ? "found; it ended " : "missed; it ended ")
        + fixed(Math.abs(verdict.error()), 3)
        + (verdict.error() < 0 ? " L short of the peak" : " L beyond the peak");
  }

  /** One miss in many is not rounded away. */
  private static String found(Tally tally) {
    int rarer = Math.min(tally.found(), tally.tasks() - tally.found());
    double share = (double) rarer / tally.tasks();
    return percent(
        tally.share(), rarer == 0 ? 0 : Math.max(0, (int) -Math.floor(Math.log10(share)) - 2));
  }

  private static String percent(double share, int decimals) {
    return Double.isNaN(share) ? "" : fixed(100 * share, decimals) + "%";
  }

  private static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
