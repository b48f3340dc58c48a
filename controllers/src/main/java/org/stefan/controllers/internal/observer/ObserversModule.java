package org.stefan.controllers.internal.observer;

import org.stefan.api.Service;
import org.stefan.api.StefanModule;

/** Binds the built-in observers. */
public final class ObserversModule extends StefanModule {
  @Override
  protected void configure() {
    add(Service.OBSERVER, LossObserver.PART);
    add(Service.OBSERVER, BacksteppingObserver.PART);
    add(Service.OBSERVER, KalmanObserver.PART);
  }
}
