package org.stefan.bridge.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.stefan.api.Estimate;
import org.stefan.api.Material;
import org.stefan.api.Measurement;
import org.stefan.api.SampledController;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.results.internal.files.Json;

/** The client's law during one request. Its runs may be on any thread, and take turns. */
final class ClientLaw implements AutoCloseable {
  /** The law has raised an exception, which the client holds. */
  static final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Channel channel;
  private final Request request;

  /** Held from a run's first sample to its end, so that the client sees one run at a time. */
  private final ReentrantLock turn = new ReentrantLock();

  private volatile boolean estimated;
  private volatile boolean abandoned;

  ClientLaw(Channel channel, Request request) {
    this.channel = channel;
    this.request = request;
  }

  /** Says whether there is an estimator. Without one, the law is not given its zeros. */
  void setEstimated(boolean value) {
    estimated = value;
  }

  /** To be called after each run, on its thread. */
  void runEnded() {
    if (turn.isHeldByCurrentThread()) {
      turn.unlock();
    }
    requireWanted();
  }

  /** After a failure, runs on other threads must be over before the channel is used again. */
  @Override
  public void close() {
    abandoned = true;
    if (turn.isHeldByCurrentThread()) {
      turn.unlock();
    }
    ForkJoinPool.commonPool().awaitQuiescence(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
  }

  private void requireWanted() {
    if (abandoned) {
      throw new AbandonedException();
    }
  }

  /** Makes the controller of one run. */
  SampledController controller(Setup setup, double period, double horizon) {
    return new Sampler(setup, period, horizon);
  }

  private final class Sampler implements SampledController {
    private final Setup setup;
    private final double period;
    private final double horizon;
    private final Signal[] signals;
    private final Readings readings = new Readings(estimated);
    private boolean begun;

    Sampler(Setup setup, double period, double horizon) {
      this.setup = setup;
      this.period = period;
      this.horizon = horizon;
      List<String> names = request.all("signal");
      signals = new Signal[names.size()];
      for (int i = 0; i < signals.length; i++) {
        signals[i] = setup.signal(names.get(i), request.all("unit").get(i), names.get(i));
      }
    }

    @Override
    public double period() {
      return period;
    }

    @Override
    public double horizon(double delay) {
      return horizon;
    }

    @Override
    public double sample(Measurement now, Estimate estimate) {
      if (!turn.isHeldByCurrentThread()) {
        turn.lock();
      }
      requireWanted();
      if (!begun) {
        begun = true;
        channel.send(Json.map("setup", facts()));
      }
      channel.send(readings.of(now, estimate, 0));
      while (!channel.receiveNumbers()) {
        Request question = channel.request();
        if (question.verb.equals("abandon")) {
          abandoned = true;
        }
        requireWanted();
        channel.send(Replies.to(() -> Readings.measure(now, question)));
      }
      double[] answer = channel.numbers();
      for (int i = 0; i < signals.length; i++) {
        signals[i].set(answer[1 + i]);
      }
      return answer[0];
    }

    private Map<String, Object> facts() {
      Material material = setup.medium().material();
      Map<String, Object> facts = Json.map("period", period, "duration", setup.duration());
      facts.put("length", setup.length());
      facts.put("initial_interface", setup.initialInterface());
      facts.put("delay", setup.delay());
      facts.put("probe_frequency", setup.probeFrequency());
      facts.put("probe_amplitude", setup.probeAmplitude());
      facts.put("conductivity", material.conductivity());
      facts.put("density", material.density());
      facts.put("heat_capacity", material.heatCapacity());
      facts.put("latent_heat", material.latentHeat());
      facts.put("melting_temperature", material.meltingTemperature());
      facts.put("freezing", setup.medium().freezing());
      return facts;
    }
  }
}
