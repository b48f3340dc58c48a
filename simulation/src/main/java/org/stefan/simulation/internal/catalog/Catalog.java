package org.stefan.simulation.internal.catalog;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.InstanceBinding;
import com.google.inject.spi.Message;
import com.google.inject.util.Types;
import java.io.File;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Spelling;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.PluginException;
import org.stefan.simulation.internal.model.Services;
import org.stefan.simulation.internal.plugin.Blame;
import org.stefan.simulation.internal.plugin.PluginModules;

/**
 * The parts that Guice has bound, by service and name. They serve all runs: an injector for each
 * would cost about as much as the run itself.
 */
public final class Catalog {
  /** What can be a YAML key, and can be typed after {@code --set} or {@code --vary}. */
  private static final String WORD = "\\p{L}[\\p{L}\\p{N}_-]*";

  private final Map<Service<?>, Map<String, Part<?>>> parts = new HashMap<>();
  private final Map<Part<?>, Plugin> origins = new HashMap<>();

  /** Binds the modules, and then each plug-in in a child injector, so that a fault has an owner. */
  public Catalog(List<Module> modules, List<Plugin> plugins) {
    Injector main = Guice.createInjector(modules);
    for (Service<?> service : Service.all()) {
      parts.put(service, bound(main, service));
    }
    Injector parent = plugins.isEmpty() ? main : Guice.createInjector(new SharedBindings(main));
    Set<String> loaded = new HashSet<>();
    for (Plugin plugin : plugins) {
      try {
        if (loaded.add(plugin.sha256())) {
          add(plugin, parent);
        }
      } catch (CreationException e) {
        throw unbound(plugin, e.getErrorMessages());
      } catch (ProvisionException e) {
        throw unbound(plugin, e.getErrorMessages());
      }
    }
    Service.all().forEach(this::completeWrappers);
  }

  private static Map<String, Part<?>> bound(Injector injector, Service<?> service) {
    Key<?> key = Key.get(Types.mapOf(String.class, service.partType().getType()));
    Map<String, Part<?>> named = new TreeMap<>();
    if (injector.getExistingBinding(key) != null) {
      ((Map<?, ?>) injector.getInstance(key))
          .forEach((name, part) -> named.put((String) name, (Part<?>) part));
    }
    return named;
  }

  private static PluginException unbound(Plugin plugin, Collection<Message> errors) {
    Message first = errors.iterator().next();
    return new PluginException(
        plugin.name(),
        "Guice cannot bind it: "
            + (first.getCause() == null ? first.getMessage() : Blame.describe(first.getCause())));
  }

  private void add(Plugin plugin, Injector parent) {
    List<Element> elements = PluginModules.load(plugin);
    // Guice would refuse a built-in part's name too, but not in words that help.
    for (Element element : elements) {
      if (element instanceof InstanceBinding<?> binding
          && binding.getInstance() instanceof Part<?> part) {
        Service.all().stream()
            .filter(service -> service.partType().equals(binding.getKey().getTypeLiteral()))
            .forEach(service -> checkNames(plugin, service, part));
      }
    }
    Injector injector = parent.createChildInjector(Elements.getModule(elements));
    for (Service<?> service : Service.all()) {
      for (Map.Entry<String, Part<?>> entry : bound(injector, service).entrySet()) {
        Part<?> part = entry.getValue();
        if (!part.name().equals(entry.getKey())) {
          throw new PluginException(
              plugin.name(),
              "its " + service + " '" + part.name() + "' is added as '" + entry.getKey() + "'");
        }
        checkNames(plugin, service, part);
        named(service).put(part.name(), part);
        origins.put(part, plugin);
      }
    }
    if (!origins.containsValue(plugin)) {
      throw new PluginException(
          plugin.name(),
          "has no parts: it needs a class that extends org.stefan.api.StefanModule and calls add"
              + " in configure; `stefan new-controller` writes one");
    }
  }

  private void checkNames(Plugin plugin, Service<?> service, Part<?> part) {
    String its = "its " + service + " '" + part.name() + "' ";
    if (!part.name().matches(WORD) || part.name().equalsIgnoreCase(Services.NONE)) {
      throw new PluginException(
          plugin.name(), its + "needs another name: a letter, then letters, digits, - or _");
    }
    for (Part<?> other : parts(service).values()) {
      if (other.name().equalsIgnoreCase(part.name())) {
        Plugin owner = origins.get(other);
        throw new PluginException(
            plugin.name(),
            its
                + "has the name of "
                + (owner == null ? "a built-in one" : "one in plug-in " + owner.name())
                + "; rename it");
      }
    }
    Set<String> keys = new HashSet<>(Set.of("type"));
    for (Parameter<?> parameter : part.parameters()) {
      if (!parameter.name().matches(WORD) || !keys.add(parameter.name())) {
        throw new PluginException(
            plugin.name(),
            its
                + "cannot have the key '"
                + parameter.name()
                + "': a key is one word, other than type, and is declared once");
      }
    }
  }

  /** Gives each wrapper the keys and needs of what it wraps, and of what that wraps in turn. */
  private void completeWrappers(Service<?> service) {
    Map<String, Part<?>> declared = Map.copyOf(named(service));
    for (Part<?> part : declared.values()) {
      if (part.wrapped().isEmpty()) {
        continue;
      }
      Plugin origin = origins.get(part);
      try {
        Part<?> whole = whole(part, declared);
        named(service).put(part.name(), whole);
        if (origin != null) {
          origins.put(whole, origin);
        }
      } catch (IllegalArgumentException e) {
        String message = "the " + service + " '" + part.name() + "' cannot wrap: " + e.getMessage();
        throw origin == null
            ? new IllegalArgumentException(message, e)
            : new PluginException(origin.name(), message);
      }
    }
  }

  private static Part<?> whole(Part<?> part, Map<String, Part<?>> declared) {
    Set<String> chain = new HashSet<>(Set.of(part.name()));
    Part<?> whole = part;
    for (Part<?> link = part; link.wrapped().isPresent(); whole = whole.including(link)) {
      String name = link.wrapped().get();
      link = declared.get(name);
      if (link == null) {
        throw new IllegalArgumentException(
            "there is no '"
                + name
                + "'; did you mean "
                + Spelling.nearest(name, declared.keySet())
                + "?");
      }
      if (!chain.add(name)) {
        throw new IllegalArgumentException("'" + name + "' would wrap itself");
      }
    }
    return whole;
  }

  private Map<String, Part<?>> named(Service<?> service) {
    return Objects.requireNonNull(parts.get(service));
  }

  /** Returns a service's parts, sorted by name. */
  @SuppressWarnings("unchecked") // Each map was looked up by its service's part type.
  public <T> Map<String, Part<T>> parts(Service<T> service) {
    Map<String, ?> named = named(service);
    return Collections.unmodifiableMap((Map<String, Part<T>>) named);
  }

  /** Returns what messages call a part, such as {@code controller 'mine' of plug-in Mine.java}. */
  public String label(Service<?> service, Part<?> part) {
    Plugin plugin = origins.get(part);
    return service + " '" + part.name() + "'" + (plugin == null ? "" : " of plug-in " + plugin);
  }

  /** Returns the file name of the plug-in that a part comes from, unless it is built in. */
  public Optional<String> pluginOf(Part<?> part) {
    return Optional.ofNullable(origins.get(part)).map(plugin -> new File(plugin.name()).getName());
  }
}
