package org.stefan.api;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a part may know: its own keys, and the facts that the loop is given. Each part has its own,
 * which never changes, so it may be kept and read during a run. Signals, notes and warnings can be
 * added only while the part is being made.
 */
public interface Setup {
  /** Returns the value of one of this part's parameters, checked, or else its default. */
  <T> T get(Parameter<T> parameter);

  /** Returns the value of an optional parameter, if the scenario gives one. */
  <T> Optional<T> find(Parameter<T> parameter);

  /**
   * Returns the material and the direction of the phase change. A probe, estimator or controller
   * gets the material that the scenario's conditions assume, which may be wrong.
   */
  Medium medium();

  /** Returns the bar's length L, in m. */
  double length();

  /**
   * Returns the body that a solver discretises. A part in the loop, and any solver that it makes,
   * gets the assumed one: its shape, ends, heater and phases, without losses or a true start.
   */
  default Body body() {
    return Body.ideal(medium(), length(), initialInterface());
  }

  /**
   * Returns s(0), in m. It is positive: a start from nothing is given a negligible layer. Behind an
   * observer that does not read s, it is that observer's guess. An observer itself may not ask.
   */
  double initialInterface();

  /** Returns the actuator delay D, in s. Like the material, it may be an assumed one. */
  double delay();

  /** Returns what the scenario states about the sensors. */
  default Instruments instruments() {
    throw new IllegalStateException("nothing is stated about the sensors here");
  }

  /** Returns the length of the run, in s. */
  double duration();

  /**
   * Returns the probe's ω in rad/s, or 0 without one. Map, observer and probe are made before it.
   */
  double probeFrequency();

  /** Returns the probe's initial amplitude in m, or 0 without one. */
  double probeAmplitude();

  /** Returns the map that the loop is not meant to know. Only an estimator may ask. */
  StaticMap trueMap();

  /** Tells the user that a value is allowed but unwise. */
  void warn(Parameter<?> parameter, String message);

  /** Returns an exception for the factory to throw, which refuses a value and says why. */
  RuntimeException reject(Parameter<?> parameter, String message);

  /** Tells the user how a value was understood. */
  void note(Parameter<?> parameter, String message);

  /**
   * Declares a quantity to log as {@code section.name}, in trajectory.csv, the exports and the
   * report. The name is one word, and the unit is empty for a pure number.
   */
  Signal signal(String name, String unit, String help);

  /**
   * Makes another part, which knows what this one knows. The one named in {@link Part#wrapping}
   * reads this section's keys; any other takes its defaults.
   */
  default <T> T part(Service<T> service, String name) {
    return part(service, name, Map.of());
  }

  /** Makes another part, with values for some of its keys as a scenario would give them. */
  <T> T part(Service<T> service, String name, Map<String, ?> values);

  /**
   * Returns what a reader makes of the text file that a key names. The key must be called {@code
   * file}: such a file is found beside the scenario, and is copied into stored results. It is read
   * once for all runs, so the result must be immutable, and the options are all else that it
   * depends on. An {@link IllegalArgumentException} from the reader refuses the key.
   */
  <T> T read(Parameter<String> file, Class<T> type, Function<String, T> reader, Object... options);
}
