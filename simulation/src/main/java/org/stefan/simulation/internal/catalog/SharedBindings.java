package org.stefan.simulation.internal.catalog;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Stage;
import com.google.inject.name.Named;
import java.util.Set;
import java.util.logging.Logger;
import org.stefan.api.Part;

/**
 * What plug-ins inherit from the main injector: all but its maps of parts. A child injector may not
 * bind a key of its parent, and each plug-in has maps of its own.
 */
record SharedBindings(Injector main) implements Module {
  private static final Set<Class<?>> IN_EVERY_INJECTOR =
      Set.of(Injector.class, Stage.class, Logger.class);

  @Override
  public void configure(Binder binder) {
    main.getBindings().values().forEach(binding -> share(binding, binder));
  }

  private static <T> void share(Binding<T> binding, Binder binder) {
    Key<T> key = binding.getKey();
    boolean ofParts = key.getTypeLiteral().toString().contains(Part.class.getName() + "<");
    if (ofParts
        ? key.getAnnotation() instanceof Named
        : !IN_EVERY_INJECTOR.contains(key.getTypeLiteral().getRawType())) {
      binder.bind(key).toProvider(binding.getProvider());
    }
  }
}
