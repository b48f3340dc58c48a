package org.stefan.simulation.internal.plugin;

import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.InstanceBinding;
import com.google.inject.spi.Message;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stefan.api.Part;
import org.stefan.api.StefanModule;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.PluginException;

/** Finds a plug-in's modules and runs them. */
public final class PluginModules {
  private static final String SERVICES = "META-INF/services/" + StefanModule.class.getName();

  private final String name;
  private final Map<String, byte[]> files;
  private final ClassLoader loader;

  private PluginModules(Plugin plugin) {
    name = plugin.name();
    files = Jars.unpack(name, plugin.jar());
    loader = new PluginLoader(name, files);
  }

  /** Returns the plug-in's bindings. Whatever its code throws becomes a {@link PluginException}. */
  public static List<Element> load(Plugin plugin) {
    PluginModules modules = new PluginModules(plugin);
    try {
      return modules.record();
    } catch (PluginException e) {
      throw e;
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      throw modules.failure(e);
    }
  }

  /** An injector would log what a module throws, with its stack trace. A recording does not. */
  private List<Element> record() throws ReflectiveOperationException {
    List<Module> modules = new ArrayList<>();
    for (Class<?> type : files.containsKey(SERVICES) ? listed() : scanned()) {
      modules.add(make(type));
    }
    List<Element> elements = Elements.getElements(modules);
    Set<List<Object>> names = new HashSet<>();
    for (Element element : elements) {
      if (element instanceof Message error) {
        throw error.getCause() == null
            ? new PluginException(name, error.getMessage())
            : failure(error.getCause());
      }
      if (element instanceof InstanceBinding<?> binding
          && binding.getInstance() instanceof Part<?> part
          && !names.add(List.of(binding.getKey().getTypeLiteral(), part.name()))) {
        throw new PluginException(name, "adds two parts named '" + part.name() + "'");
      }
    }
    return elements;
  }

  private List<Class<?>> listed() {
    String list = new String(files.getOrDefault(SERVICES, new byte[0]), StandardCharsets.UTF_8);
    List<Class<?>> types = new ArrayList<>();
    for (String line : list.lines().toList()) {
      String className = line.replaceAll("#.*|\uFEFF", "").strip();
      try {
        if (!className.isEmpty()) {
          types.add(loader.loadClass(className));
        }
      } catch (ClassNotFoundException e) {
        throw new PluginException(name, SERVICES + " names " + className + ", which is not in it");
      }
    }
    return types.stream().distinct().toList();
  }

  private List<Class<?>> scanned() throws ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    List<LinkageError> unusable = new ArrayList<>();
    for (String path : files.keySet()) {
      // A hyphen marks META-INF, module-info and package-info.
      if (path.endsWith(".class") && !path.contains("-")) {
        try {
          Class<?> type = loader.loadClass(path.replaceAll("\\.class$", "").replace('/', '.'));
          if (StefanModule.class.isAssignableFrom(type)
              && !Modifier.isAbstract(type.getModifiers())) {
            types.add(type);
          }
        } catch (LinkageError e) {
          // A bundled library may have classes that it never uses, and that cannot be loaded.
          unusable.add(e);
        }
      }
    }
    if (types.isEmpty() && !unusable.isEmpty()) {
      throw failure(unusable.get(0));
    }
    return types;
  }

  private Module make(Class<?> type) throws ReflectiveOperationException {
    if (!StefanModule.class.isAssignableFrom(type)) {
      throw new PluginException(name, type.getName() + " does not extend StefanModule");
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Module) constructor.newInstance();
    } catch (NoSuchMethodException e) {
      throw new PluginException(name, type.getName() + " needs a constructor without arguments");
    }
  }

  private PluginException failure(Throwable thrown) {
    if (thrown instanceof UnsupportedClassVersionError) {
      return new PluginException(name, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof NoClassDefFoundError) {
      return new PluginException(
          name, "needs the class " + thrown.getMessage() + "; pack its libraries into its jar");
    }
    return new PluginException(name, "while loading, it threw " + Blame.describe(thrown));
  }
}
