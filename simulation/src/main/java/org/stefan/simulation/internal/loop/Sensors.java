package org.stefan.simulation.internal.loop;

import java.util.List;
import org.stefan.api.Medium;
import org.stefan.api.Observer;
import org.stefan.api.Service;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.RunParts;

/**
 * What the parts see under real conditions: the last reading, with noise, and with the heat worked
 * out from the assumed material.
 */
final class Sensors extends Relay {
  /** The channel of noise of the first thermocouple. Those below are of y, s and the profile. */
  private static final int THERMOCOUPLES = 3;

  private final TrueView truth;
  private final Conditions.Noise noise;
  private final Medium assumed;
  private final double meltingTemperature;
  private final double heatRatio;
  private final double[] plantState;
  private final double[] thermocoupleErrors;

  private double outputError;
  private double positionError;
  private double temperatureError;

  /** The u that the loop reads where the true u is zero. */
  private double scaledError;

  Sensors(Bus bus) {
    super(bus);
    truth = bus.truth;
    RunParts parts = bus.parts;
    noise = parts.conditions().noise();
    assumed = parts.conditions().assumedMedium();
    meltingTemperature = parts.experiment().medium().temperature(0);
    heatRatio = kelvinPerUnit(parts.experiment().medium()) / kelvinPerUnit(assumed);
    plantState = new double[parts.plant().stateSize()];
    thermocoupleErrors =
        new double
            [parts.part(Service.OBSERVER).map(Observer::thermocouples).map(List::size).orElse(0)];
  }

  private static double kelvinPerUnit(Medium medium) {
    return medium.material().latentHeat() / medium.material().heatCapacity();
  }

  /** Sets the noise for the stretch that starts at a time. */
  void draw(double start) {
    long counter = (long) ((start + Breaks.fuzz(start)) / noise.period());
    outputError = error(noise.output(), 0, counter);
    positionError = error(noise.position(), 1, counter);
    temperatureError = error(noise.temperature(), 2, counter);
    for (int i = 0; i < thermocoupleErrors.length; i++) {
      thermocoupleErrors[i] = error(noise.temperature(), THERMOCOUPLES + i, counter);
    }
    scaledError = assumed.scaled(meltingTemperature + temperatureError);
  }

  private double error(double deviation, int channel, long counter) {
    return deviation == 0 ? 0 : deviation * NormalDraws.at(noise.seed(), channel, counter);
  }

  /** Takes a reading of the truth. */
  void read() {
    latch();
    output += outputError;
    position = truth.interfacePosition() + positionError;
    heat = heatRatio * truth.storedHeat() + scaledError * truth.interfacePosition();
    if (bus.replays) { // Only an observer and the safety filter ask.
      nearHeat = heatRatio * truth.nearHeat() + scaledError * truth.interfacePosition();
    }
    System.arraycopy(bus.state, 0, plantState, 0, plantState.length);
  }

  @Override
  public double temperature(double x) {
    return truth.temperature(plantState, x) + temperatureError;
  }

  @Override
  double thermocouple(int index, double x) {
    return truth.temperature(plantState, x) + thermocoupleErrors[index];
  }
}
