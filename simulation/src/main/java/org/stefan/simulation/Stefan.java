package org.stefan.simulation;

import com.google.inject.Module;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.api.StefanModule;
import org.stefan.input.internal.scenario.TableKeys;
import org.stefan.simulation.internal.assembly.Plan;
import org.stefan.simulation.internal.catalog.Catalog;
import org.stefan.simulation.internal.document.Documents;
import org.stefan.simulation.internal.model.Services;
import org.stefan.simulation.internal.settings.Sections;

/**
 * The parts on the class path, ready to run scenarios. Immutable and thread-safe; making one starts
 * Guice, so keep it.
 *
 * <pre>{@code
 * Result result = Stefan.create().run(Scenario.paper().with("plant.delay", 0.3));
 * double mean = result.summary().get(Metric.MEAN_INTERFACE);
 * }</pre>
 */
public final class Stefan {
  private final Catalog catalog;

  private final List<Plugin> plugins;

  private Stefan(List<Module> modules, List<Plugin> plugins) {
    this.plugins = List.copyOf(plugins);
    catalog = new Catalog(modules, plugins);
  }

  /** Binds every {@link StefanModule} that {@code ServiceLoader} finds, and the given ones. */
  public static Stefan create(Module... more) {
    return new Stefan(modules(more), List.of());
  }

  /**
   * Binds every {@link StefanModule} that {@code ServiceLoader} finds, and loads these plug-ins,
   * which runs their code.
   *
   * @throws PluginException if one cannot be loaded, has no parts, or uses a name that is taken
   */
  public static Stefan create(List<Plugin> plugins) {
    return new Stefan(modules(), plugins);
  }

  /** Does the same, and binds the given modules too. */
  public static Stefan create(List<Plugin> plugins, Module... more) {
    return new Stefan(modules(more), plugins);
  }

  private static List<Module> modules(Module... more) {
    List<Module> modules = new ArrayList<>();
    ServiceLoader.load(StefanModule.class, Stefan.class.getClassLoader()).forEach(modules::add);
    modules.addAll(List.of(more));
    return modules;
  }

  /** Returns the keys of the sections that select no part, such as {@code plant}, by section. */
  public static Map<String, List<Parameter<?>>> sections() {
    return Sections.all();
  }

  /** Returns the keys of {@code {file, time, value}}, which any function of time may be. */
  public static List<Parameter<?>> tableKeys() {
    return TableKeys.ALL;
  }

  /** Returns the type that a service has when a scenario names none, if there is one. */
  public static Optional<String> defaultType(Service<?> service) {
    return Services.defaultType(service);
  }

  /** Returns the plug-ins that were loaded, in the order given. */
  public List<Plugin> plugins() {
    return plugins;
  }

  /** Returns the parts of a service, by name. */
  public <T> List<Part<T>> parts(Service<T> service) {
    return List.copyOf(catalog.parts(service).values());
  }

  /**
   * Checks a scenario and fills in its defaults.
   *
   * @throws InvalidScenarioException with every problem found
   */
  public Simulation prepare(Scenario scenario) {
    return new Simulation(this, Plan.of(Documents.of(scenario), catalog));
  }

  /**
   * Runs a scenario and keeps its rows in memory.
   *
   * @throws InvalidScenarioException with every problem found
   */
  public Result run(Scenario scenario) {
    return Result.of(prepare(scenario));
  }
}
