import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stefan.api.*;
import org.stefan.simulation.*;
import org.stefan.simulation.sweep.Sweep;
import org.stefan.validation.*;

/** A user's program, compiled against the release. It prints a name and a number on each line. */
public final class OldProgram {
  public static void main(String[] arguments) {
    Scenario paper = Scenario.paper().with("run.duration", 5);
    Stefan stefan = Stefan.create(List.of(Plugin.read(Path.of(arguments[0]))));
    Result limited = stefan.run(paper.set("controller.type=soft-limit").with("controller.limit", 0.05));
    print("plug-in-jar", limited.column(Column.INTERFACE)[400]);

    Simulation simulation = stefan.prepare(paper);
    double[] heat = {0};
    Summary watched = simulation.run(List.of(new Watcher(1, row -> heat[0] += row.temperature(0.1))));
    print("watcher", heat[0]);
    print("optimizer", simulation.optimizer(0).orElseThrow());
    print("record", new Summary(watched.outcome(), "", watched.metrics()).get(Metric.LOST_OUTPUT));

    Scenario heated = paper.without("map").without("probe").without("estimator").without("controller")
        .with("run.duration", 1);
    print("curve", end(stefan, heated.with("controller.type", "open-loop")
        .with("controller.flux", (Curve) t -> 0.1 * Math.exp(-t))));
    print("module", end(Stefan.create(new Own()), heated.with("controller.type", "own")));

    Sweep sweep = Sweep.of(stefan, paper.set("sweep.grid.plant.delay=[0, 0.25]"));
    Map<Integer, Double> rows = new TreeMap<>();
    sweep.run(IntStream.range(0, sweep.size()), 1,
        row -> rows.put(row.run(), row.summary().get(Metric.FINAL_INTERFACE)));
    rows.forEach((run, position) -> print("sweep-" + run, position));

    List<Study> studies = Validation.of(stefan)
        .cases(ExactCases.all().stream().filter(exact -> exact.name().equals("neumann-1")).toList())
        .solvers(List.of("chebyshev")).integrators(List.of("radau")).run();
    print("studies-passed", studies.stream().filter(Study::passed).count());
  }

  private static double end(Stefan stefan, Scenario scenario) {
    return stefan.run(scenario).summary().get(Metric.FINAL_INTERFACE);
  }

  private static void print(String name, double value) {
    System.out.println(name + " " + value);
  }

  private static final class Own extends StefanModule {
    @Override
    protected void configure() {
      add(Service.CONTROLLER, Part.of("own", "a sampled law", setup -> new Law()));
    }
  }

  private static final class Law implements SampledController {
    @Override
    public double period() {
      return 0.1;
    }

    @Override
    public double sample(Measurement now, Estimate estimate) {
      return 0.8 - now.excessHeat() - now.heatInFlight();
    }
  }
}
