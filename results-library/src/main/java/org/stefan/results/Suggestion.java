package org.stefan.results;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.stefan.results.internal.request.Advice;
import org.stefan.results.internal.suggest.Proposal;
import org.stefan.results.internal.suggest.Wishes;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.tasks.internal.Sizing;

/**
 * A law and its settings for a rig, as {@code stefan suggest} proposes them. Immutable.
 *
 * <pre>{@code
 * Scenario rig = Scenario.empty().set("material=gallium").with("plant.length", 0.02);
 * Scenario whole = Suggestion.of(stefan, rig).scenario();
 * }</pre>
 */
public final class Suggestion {
  private final Stefan stefan;
  private final Scenario given;
  private final Wishes wishes;
  private final Supplier<Proposal> proposal;

  private Suggestion(Stefan stefan, Scenario given, Wishes wishes) {
    this.stefan = stefan;
    this.given = given;
    this.wishes = wishes;
    proposal = Suppliers.memoize(() -> new Proposal(stefan, given, wishes));
  }

  /**
   * Starts from a scenario with at least a material and {@code plant.length}. Every key that it has
   * is kept. Without a map, a parabola with its peak at 0.7 L stands in.
   */
  public static Suggestion of(Stefan stefan, Scenario given) {
    return new Suggestion(stefan, given, new Wishes(Sizing.SWING, Double.NaN, false));
  }

  /** Returns a copy that lets the wall's temperature move so far each way, in place of 5 K. */
  public Suggestion swing(double kelvin) {
    if (!(kelvin > 0 && Double.isFinite(kelvin))) {
      throw new IllegalArgumentException("must be a number above 0, in K");
    }
    return new Suggestion(
        stefan, given, new Wishes(kelvin, wishes.curvature(), wishes.heaterOnly()));
  }

  /** Returns a copy for this second derivative of the map at its extremum, per m². */
  public Suggestion curvature(double curvature) {
    if (curvature == 0 || !Double.isFinite(curvature)) {
      throw new IllegalArgumentException("must be a number other than 0, per m²");
    }
    return new Suggestion(
        stefan, given, new Wishes(wishes.swing(), curvature, wishes.heaterOnly()));
  }

  /**
   * Returns a copy for an actuator whose flux cannot change sign. With a loss in {@code
   * plant.front_flux}, the probe is sized to that loss.
   */
  public Suggestion heaterOnly() {
    return new Suggestion(stefan, given, new Wishes(wishes.swing(), wishes.curvature(), true));
  }

  /**
   * Works out the whole scenario, which takes a trial run or two.
   *
   * @throws org.stefan.simulation.InvalidScenarioException with every problem found
   */
  public Scenario scenario() {
    return proposal.get().scenario();
  }

  /** Returns what checking that scenario found, short of mistakes. */
  public Findings findings() {
    return Advice.on(List.of(stefan.prepare(scenario())));
  }

  /**
   * Tries the suggestion, and writes it as {@code scenario.yaml} with the files of that run. It has
   * succeeded if the front settled at the peak.
   */
  public Saved<Summary> run(Destination destination) {
    return run(destination, share -> {});
  }

  /** Does the same, and tells the share of the trial that is done. */
  public Saved<Summary> run(Destination destination, DoubleConsumer progress) {
    RunFiles files = RunFiles.of(stefan, scenario());
    Saved<Summary> trial = files.run(destination.sparing(given.files()), progress);

    List<String> details = new ArrayList<>(trial.details());
    details.addAll(proposal.get().account(files.simulation().scenario()));
    details.add("The scenario is " + trial.folder().resolve("scenario.yaml") + ".");

    return new Saved<>(
        trial.folder(),
        trial.result(),
        Proposal.settles(trial.result()),
        trial.verdict(),
        details,
        trial.warnings());
  }
}
