package org.stefan.cli;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code stefan completion}. */
@Command(
    description = "Prints a script that completes commands, options and keys in bash and zsh.",
    footer = {"%nExamples:", "  source <(stefan completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Mixin private PartOptions parts = new PartOptions();

  @Override
  public Integer call() throws IOException {
    CommandLine line = Main.everyCommand();
    StringJoiner cases = new StringJoiner("\n");
    line.getSubcommands()
        .forEach((name, command) -> addCases(name, command.getCommandSpec(), cases));
    cases.add(branch("*:--set:*", keys()));
    addCases("", line.getCommandSpec(), cases);
    cases.add(branch(":*", line.getSubcommands().keySet()));
    // Picocli's own script would pass file names through the shell's expansions.
    String script =
        Resources.toString(
            Resources.getResource(CompletionCommand.class, "completion.bash"),
            StandardCharsets.UTF_8);
    parts.out().print(script.replace("@CASES@", cases.toString()));
    return ExitStatus.DONE;
  }

  /** Adds the branches on command:previous word:word that offer a command's options and choices. */
  private static void addCases(String command, CommandSpec spec, StringJoiner cases) {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : spec.options()) {
      if (!option.hidden()) {
        names.addAll(List.of(option.names()));
        Iterable<String> choices = option.completionCandidates();
        if (choices != null) {
          cases.add(branch(command + ":" + option.longestName() + ":*", choices));
        }
      }
    }
    cases.add(branch(command + ":*:-*", names));
  }

  private static String branch(String pattern, Iterable<String> words) {
    // A plug-in's names end up in a shell script.
    return "    "
        + pattern
        + ") words='"
        + String.join(" ", Iterables.filter(words, word -> word.matches("[\\w.-]+")))
        + "' ;;";
  }

  private Set<String> keys() {
    Set<String> keys = new TreeSet<>(List.of("material"));
    Stefan.sections().forEach((section, declared) -> add(section, declared, keys));
    add("sweep", Sweep.keys(), keys);
    for (Service<?> service : Service.all()) {
      keys.add(service + ".type");
      for (Part<?> part : parts.stefan().parts(service)) {
        add(service.section(), part.parameters(), keys);
      }
    }
    return keys;
  }

  private static void add(String section, List<Parameter<?>> declared, Set<String> keys) {
    declared.forEach(parameter -> keys.add(section + "." + parameter.name()));
  }
}
