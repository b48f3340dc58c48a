package org.stefan.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The feedback path in order. A stage is present only if the scenario has a use for it. */
final class Stages {
  private static final List<Function<Bus, Optional<Stage>>> IN_ORDER =
      List.of(
          SensorStage::of,
          ObserverStage::of,
          EstimatorStage::of,
          ControllerStage::of,
          HoldStage::of,
          TriggerStage::of,
          ProbeStage::of,
          SafetyStage::of,
          ObserverStage::rates);

  private Stages() {}

  static Stage[] on(Bus bus) {
    List<Stage> stages = new ArrayList<>();
    IN_ORDER.forEach(stage -> stage.apply(bus).ifPresent(stages::add));
    return stages.toArray(new Stage[0]);
  }
}
