package org.stefan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.stefan.api.Service;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stefan new-controller}. */
@Command(
    description = "Writes NAME.java, a controller to edit, and a scenario.yaml that runs it.",
    footer = {
      "%nExamples:",
      "  stefan new-controller MyLaw --out mine",
      "  stefan run mine/scenario.yaml --plugin mine/MyLaw.java",
      "  stefan score mine/scenario.yaml --plugin mine/MyLaw.java"
    })
final class NewControllerCommand implements Callable<Integer> {
  private static final String SCENARIO = "scenario.yaml";

  /** What Java keeps for itself, the package roots, and the template's own class. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          abstract assert boolean break byte case catch char class const continue default do double
          else enum extends false final finally float for goto if implements import instanceof int
          interface java long native new null org package permits private protected public record
          return sealed short static strictfp super switch synchronized this throw throws transient
          true try var void volatile while yield Sampler"""
              .split("\\s+"));

  @Parameters(paramLabel = "NAME", description = "A Java class name. MyLaw gets the type my-law.")
  private String name = "";

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: here.")
  private Path folder = Path.of(".");

  @Option(names = "--overwrite", description = "Replaces the two files if they are in DIR.")
  private boolean overwrite;

  @Mixin private PartOptions parts = new PartOptions();

  @Override
  public Integer call() throws IOException {
    String type =
        name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_+", "-")
            .toLowerCase(Locale.ROOT);
    Optional<String> objection = objection(type);
    if (objection.isPresent()) {
      parts.err().println("error: a controller cannot be named '" + name + "': " + objection.get());
      return ExitStatus.BAD_INPUT;
    }
    String source = name + ".java";
    try (ResultFolder files = ResultFolder.at(folder, List.of(source, SCENARIO), overwrite)) {
      files.write(source, template().replace("${class}", name).replace("${type}", type));
      files.write(
          SCENARIO,
          "# The paper's rig, cold and far from the peak, with the law in "
              + source
              + ".\n"
              + scenario(type));
      files.commit();
    }
    parts.out().println("Wrote " + source + " and " + SCENARIO + ". Run them with:");
    String both = argument(SCENARIO) + " --plugin " + argument(source);
    parts.out().println("  stefan run " + both);
    parts.out().println("Put your law beside the paper's:");
    parts
        .out()
        .println("  stefan compare " + both + " --vary controller.type=" + type + ",predictor");
    parts.out().println("One run says little. Score it on the standard tasks:");
    parts.out().println("  stefan score " + both);
    return ExitStatus.DONE;
  }

  private Optional<String> objection(String type) {
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
      return Optional.of(
          "give a Java class name such as MyLaw: a letter, then up to 63 letters, digits or _");
    }
    if (RESERVED.contains(name) || isClass("java.lang.") || isClass("org.stefan.api.")) {
      return Optional.of("Java or stefan already uses that word; try My" + name);
    }
    boolean taken =
        type.equals("none")
            || parts.stefan().parts(Service.CONTROLLER).stream()
                .anyMatch(part -> part.name().equalsIgnoreCase(type));
    return taken
        ? Optional.of("the type '" + type + "' is taken; try My" + name)
        : Optional.empty();
  }

  private boolean isClass(String prefix) {
    return Service.class.getResource("/" + (prefix + name).replace('.', '/') + ".class") != null;
  }

  private static String template() throws IOException {
    try (InputStream in = NewControllerCommand.class.getResourceAsStream("controller.template")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /**
   * The paper's hot start holds nearly the right heat, and would flatter a law that does nothing.
   */
  private static String scenario(String type) {
    return Scenario.paper()
        .with("plant.initial_temperature", 100)
        .with("probe.amplitude", 0.05)
        .with("estimator.type", "least-squares")
        .without("controller")
        .with("controller.type", type)
        .with("controller.gain", -0.1)
        .with("controller.period", 0.05)
        .toYaml();
  }

  /** Returns a file's path as it can be pasted into a shell. */
  private String argument(String file) {
    String path = folder.resolve(file).normalize().toString();
    return path.matches("[\\w./\\\\:-]+") ? path : '"' + path + '"';
  }
}
