package org.stefan.bridge.internal;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stefan.results.Saved;
import org.stefan.results.internal.files.Json;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.PluginException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.SweepException;

/** Puts results and refusals into the client's terms. */
final class Replies {
  /**
   * The engine's messages name the command line's options. Of two that overlap, the longer leads.
   */
  private static final List<Map.Entry<String, String>> ARGUMENTS =
      List.of(
          Map.entry("--export-points", "points"),
          Map.entry("--export", "run"),
          Map.entry("--overwrite", "overwrite=True"),
          Map.entry("--plugin FILE", "plugins="),
          Map.entry("--plugin", "plugins="),
          Map.entry("--out", "out="),
          Map.entry("--set:", "changes:"),
          Map.entry("--set", "the change"),
          Map.entry("--vary", "vary"),
          Map.entry("add --replay and a task", "give stefan.run, as task=, one"),
          Map.entry("add --replay ", "call stefan.run with row="),
          Map.entry("--seeds", "seeds"),
          Map.entry("Scenario.with", "changes"),
          Map.entry(Scenarios.DICT + ":1:", Scenarios.DICT + ":"));

  private Replies() {}

  /** Returns the work's reply, or else the one that tells why there is none. */
  static Map<String, Object> to(Supplier<Map<String, Object>> work) {
    try {
      return work.get();
    } catch (Channel.ClosedException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return failure(e);
    }
  }

  static Map<String, Object> failure(Throwable thrown) {
    if (thrown instanceof InvalidScenarioException invalid) {
      return Json.map("problems", worded(invalid.problems().stream()));
    }
    if (thrown instanceof IllegalArgumentException
        || thrown instanceof NoSuchElementException
        || thrown instanceof PluginException
        || thrown instanceof SweepException
        || thrown instanceof UncheckedIOException) {
      return Json.map("problems", worded(Stream.of(String.valueOf(thrown.getMessage()))));
    }
    return Json.map(
        "error",
        thrown instanceof IllegalStateException
            ? String.valueOf(thrown.getMessage())
            : Plugin.explain(thrown).orElseGet(() -> Throwables.getStackTraceAsString(thrown)));
  }

  /** Tells of finished work. The client reads the rest from its folder. */
  static Map<String, Object> saved(Saved<?> saved, Findings findings, List<String> remarks) {
    Map<String, Object> reply = advice(findings, remarks, saved.warnings());
    reply.put("verdict", saved.verdict());
    reply.put("details", worded(saved.details().stream()));
    return reply;
  }

  static Map<String, Object> advice(Findings findings, List<String> remarks, List<String> more) {
    List<Problem> warnings = findings.warnings();
    return Json.map(
        "notes",
        worded(findings.notes().stream()),
        "warnings",
        worded(Stream.of(warnings, remarks, more).flatMap(List::stream)));
  }

  private static List<String> worded(Stream<?> messages) {
    return messages.map(Object::toString).map(Replies::worded).toList();
  }

  private static String worded(String message) {
    String text = message;
    for (Map.Entry<String, String> argument : ARGUMENTS) {
      text = text.replace(argument.getKey(), argument.getValue());
    }
    return text;
  }
}
