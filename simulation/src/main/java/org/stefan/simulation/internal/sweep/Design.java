package org.stefan.simulation.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.internal.document.Documents;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Ranking;

/** Turns a run's number into its scenario. The last factor varies fastest. */
public final class Design {
  static final String SEED_KEY = "conditions.seed";

  private final Document base;
  private final List<Factor> factors;
  private final List<Variation> variations = new ArrayList<>();
  private final Optional<Ranking> ranking;
  private final double stepTimeout;
  private final int size;
  private final int repeats;

  /** How many runs lie between two repeats of a setting. */
  private final int repeatStride;

  Design(Document base, List<Factor> factors, Optional<Ranking> ranking, double stepTimeout) {
    this.base = base;
    this.factors = factors;
    this.ranking = ranking;
    this.stepTimeout = stepTimeout;
    int runs = 1;
    int seeds = 1;
    int stride = 1;
    for (Factor factor : factors) {
      variations.addAll(factor.variations());
      runs *= factor.size();
      stride *= factor.size();
      if (factor.variations().stream().allMatch(varied -> varied.key().equals(SEED_KEY))) {
        seeds = factor.size();
        stride = 1;
      }
    }
    size = runs;
    repeats = seeds;
    repeatStride = stride;
  }

  public int size() {
    return size;
  }

  public int repeats() {
    return repeats;
  }

  public int runOf(int setting, int repeat) {
    Objects.checkIndex(setting, size / repeats);
    Objects.checkIndex(repeat, repeats);
    return (setting / repeatStride * repeats + repeat) * repeatStride + setting % repeatStride;
  }

  public List<? extends Dimension> variations() {
    return variations;
  }

  public Optional<Ranking> ranking() {
    return ranking;
  }

  /** Returns how long a run may go without a time step, in s. */
  public double stepTimeout() {
    return stepTimeout;
  }

  /** Returns a run's value for each variation. */
  public List<Setting> settings(int run) {
    Objects.checkIndex(run, size);
    List<Setting> settings = new ArrayList<>();
    int stride = size;
    for (Factor factor : factors) {
      stride /= factor.size();
      settings.addAll(factor.settings().apply(run / stride % factor.size()));
    }
    return settings;
  }

  public Scenario scenario(int run) {
    Document document = base;
    List<Setting> settings = settings(run);
    for (int i = 0; i < settings.size(); i++) {
      document = document.with(variations.get(i).key(), settings.get(i));
    }
    return Documents.scenario(document);
  }

  /** Returns a run's varied keys with their values, for messages. */
  String describe(int run) {
    StringJoiner text = new StringJoiner(", ");
    List<Setting> settings = settings(run);
    for (int i = 0; i < settings.size(); i++) {
      text.add(variations.get(i).key() + " = " + settings.get(i).text());
    }
    return text.toString();
  }

  /** Returns a problem with a variation as a whole. */
  Problem problem(int variation, String message) {
    Variation varied = variations.get(variation);
    return new Problem(varied.place(), varied.key(), "", message);
  }
}
