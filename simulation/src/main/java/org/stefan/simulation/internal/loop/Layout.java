package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Service;
import org.stefan.api.Stateful;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.model.Services;

/**
 * Where each state lies: the plant's, its ledger of heat, a {@link Slice} for each part that has
 * continuous states, in the order of the services, that of the safety filter, and last ∫U.
 */
final class Layout {
  /** The index of the first state that is not on the plant's side. */
  final int feedbackFrom;

  /** The index of ∫U. */
  final int sent;

  final int size;
  final Slice[] slices;
  final Slice safety;

  Layout(RunParts parts, int feedbackFrom) {
    this.feedbackFrom = feedbackFrom;
    List<Slice> all = new ArrayList<>();
    int next = feedbackFrom;
    for (RunParts.Made made : parts.all()) {
      if (Services.inLoop(made.service()) && made.part() instanceof Stateful stateful) {
        all.add(new Slice(made.service(), stateful, next));
        next += stateful.stateSize();
      }
    }
    safety = new Slice(Service.CONTROLLER, SafetyStage.states(parts), next);
    if (safety.to > next) {
      all.add(safety);
    }
    slices = all.toArray(new Slice[0]);
    sent = safety.to;
    size = sent + 1;
  }

  /** Returns a service's slice, which is empty if the scenario has no such part. */
  Slice of(Service<?> service) {
    for (Slice slice : slices) {
      if (slice.service.equals(service)) {
        return slice;
      }
    }
    return new Slice(service, new Stateful() {}, sent);
  }
}
