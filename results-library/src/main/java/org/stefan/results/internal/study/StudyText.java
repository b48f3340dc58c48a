package org.stefan.results.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Study;

/** The words and rounded numbers that describe a study. */
final class StudyText {
  private StudyText() {}

  static String expected(Study study) {
    OptionalDouble order = study.expectedOrder(study.measures().get(0));
    if (order.isEmpty()) {
      return "";
    }
    return Double.isInfinite(order.getAsDouble())
        ? "geometric"
        : Numbers.brief(order.getAsDouble());
  }

  static String order(double order) {
    return String.format(Locale.ROOT, "%.2f", order);
  }

  static String error(double error) {
    return error == 0 ? "0" : String.format(Locale.ROOT, "%.1e", error).replace("e-0", "e-");
  }

  /** Returns a measure's error at the finest level, with its observed order. */
  static String outcome(Study study, Measure measure) {
    OptionalDouble error = study.error(measure);
    if (error.isEmpty() || !study.measures().contains(measure)) {
      return "";
    }
    OptionalDouble order = study.observedOrder(measure);
    return error(error.getAsDouble())
        + (order.isPresent() ? " (" + order(order.getAsDouble()) + ")" : "");
  }

  /** Says what part a level plays in the fit. */
  static String status(Study study, Measure measure, Level level) {
    if (level.failed()) {
      return "failed";
    }
    if (study.atFloor(level, measure)) {
      return "floor";
    }
    return study.fitted(measure).contains(level) ? "fitted" : "unfitted";
  }

  /** Returns why a study failed, or else what a reader should know about its order. */
  static String note(Study study) {
    Measure measure = study.measures().get(0);
    long floored = study.levels().stream().filter(level -> study.atFloor(level, measure)).count();
    String usual =
        floored == 0 ? "" : floored + " of " + study.levels().size() + " levels at the floor";
    return study
        .fault()
        .orElse(study.refined().key().isEmpty() ? "one run, with no key to refine" : usual);
  }

  /** Explains the orders of these studies that are far above the expected one, if any are. */
  static Optional<String> highOrders(List<Study> studies) {
    boolean geometric = false;
    boolean high = false;
    for (Study study : studies) {
      for (Measure measure : study.measures()) {
        double observed = study.observedOrder(measure).orElse(Double.NaN);
        double expected = study.expectedOrder(measure).orElse(Double.NaN);
        geometric |= Double.isInfinite(expected) && !Double.isNaN(observed);
        high |= observed > expected + 0.5;
      }
    }
    String text =
        (geometric
                ? "A geometric method has no fixed order: its slope steepens as the grid is refined. "
                : "")
            + (high
                ? "The expected order is the least that a method is held to, and in H1 it is one lower. A higher one shows where the leading term of the error is small, so that terms which fall faster rule the fitted levels."
                : "");
    return Optional.of(text.strip()).filter(said -> !said.isEmpty());
  }

  /** Returns the part that a study is about. */
  static String subject(Study study) {
    return study.refined().inSpace() ? study.solver() : study.integrator();
  }
}
