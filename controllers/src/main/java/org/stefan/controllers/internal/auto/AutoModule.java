package org.stefan.controllers.internal.auto;

import org.stefan.api.Service;
import org.stefan.api.StefanModule;

/** Binds the controller {@code auto}. */
public final class AutoModule extends StefanModule {
  @Override
  protected void configure() {
    add(Service.CONTROLLER, AutoController.PART);
  }
}
