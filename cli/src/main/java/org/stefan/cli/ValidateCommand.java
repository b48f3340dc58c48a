package org.stefan.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.stefan.results.Saved;
import org.stefan.results.Studies;
import org.stefan.simulation.Stefan;
import org.stefan.validation.ExactCase;
import org.stefan.validation.ExactCases;
import org.stefan.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan validate}. */
@Command(
    description =
        "Runs every exact case on every solver and integrator, and checks the order of each.",
    footer = {
      "%nExamples:",
      "  stefan validate",
      "  stefan validate --solver enthalpy --case neumann,periodic --ratio 1.5",
      "  stefan validate --plugin MySolver.java --solver my-solver"
    })
final class ValidateCommand implements Callable<Integer> {

  @Option(
      names = "--case",
      split = ",",
      paramLabel = "NAME",
      description = "The cases to run, or families of them such as neumann. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "section.key=value",
      description = "Gives a solver or an integrator one of its own keys. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Stefan stefan = parts.stefan();
    List<ExactCase> cases = study.checked(this::cases);
    Validation validation = study.checked(() -> configure(Validation.of(stefan).cases(cases)));
    Saved<?> saved =
        ProgressBar.during(
            parts.err(),
            "Validating",
            bar ->
                Studies.validation(
                    stefan, cases, () -> validation.run(bar), output.destination("validation")));
    new Printer(parts).tell(saved);
    return saved.succeeded() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
  }

  private Validation configure(Validation all) {
    Validation chosen = all.ratio(study.ratio);
    chosen = study.solvers.isEmpty() ? chosen : chosen.solvers(study.solvers);
    chosen = study.integrators.isEmpty() ? chosen : chosen.integrators(study.integrators);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      chosen = chosen.with(setting.getKey(), setting.getValue());
    }
    return chosen;
  }

  private List<ExactCase> cases() {
    List<ExactCase> all = ExactCases.all();
    return names.isEmpty()
        ? all
        : names.stream().flatMap(name -> named(name, all).stream()).distinct().toList();
  }

  /** Returns the case of that name, or else those whose names begin with it. */
  private static List<ExactCase> named(String name, List<ExactCase> all) {
    List<ExactCase> found = all.stream().filter(exact -> exact.name().equals(name)).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(exact -> exact.name().startsWith(name + "-")).toList();
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "each case must be one of "
              + String.join(", ", all.stream().map(ExactCase::name).toList())
              + ", not '"
              + name
              + "'");
    }
    return found;
  }
}
