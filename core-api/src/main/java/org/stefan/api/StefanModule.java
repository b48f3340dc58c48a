package org.stefan.api;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import com.google.inject.util.Providers;

/**
 * The one door for parts, built in or not. Override {@code configure}, call {@link #add} for each
 * part, and name the class in {@code META-INF/services/org.stefan.api.StefanModule}.
 *
 * <p>Each part is also bound under its name, so a class that Guice constructs can inject
 * {@code @Named("predictor") Part<Controller>}. A plug-in sees all that the built-in modules bind.
 */
public abstract class StefanModule extends AbstractModule {
  /** Binds a part under its name. */
  protected final <T> void add(Service<T> service, Part<T> part) {
    parts(service).addBinding(part.name()).toInstance(part);
    bind(service.partType()).annotatedWith(Names.named(part.name())).toProvider(Providers.of(part));
  }

  /**
   * Binds the part that a class provides. Guice constructs that class once, with its collaborators
   * injected, and so stays out of each run. The part must have the given name.
   */
  protected final <T> void add(
      Service<T> service, String name, Class<? extends jakarta.inject.Provider<Part<T>>> factory) {
    Key<Part<T>> named = Key.get(service.partType(), Names.named(name));
    bind(named).toProvider(factory).in(Scopes.SINGLETON);
    parts(service).addBinding(name).to(named);
  }

  private <T> MapBinder<String, Part<T>> parts(Service<T> service) {
    return MapBinder.newMapBinder(binder(), TypeLiteral.get(String.class), service.partType());
  }
}
