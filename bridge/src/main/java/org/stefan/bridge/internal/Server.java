package org.stefan.bridge.internal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stefan.api.Service;
import org.stefan.results.internal.files.Json;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.tasks.Tier;
import org.stefan.simulation.tasks.internal.LawSections;

/** Answers one client, one request at a time. */
public final class Server {
  private final Channel channel;
  private final ClientParts parts = new ClientParts();
  private final Catalogs catalogs = new Catalogs(parts);
  private final Scenarios scenarios = new Scenarios();
  private final Map<Long, SteppedRun> runs = new HashMap<>();

  private Server(Channel channel) {
    this.channel = channel;
  }

  /** Takes the client's process id, and a scratch folder to remove at the end. */
  public static void main(String[] arguments) {
    Watchdog watchdog = new Watchdog(Long.parseLong(arguments[0]), Path.of(arguments[1]));
    watchdog.start();
    // A plug-in that prints or reads must not touch the client's streams.
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    try {
      new Server(
              new Channel(
                  new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out)))
          .serve();
    } catch (Channel.ClosedException e) {
      watchdog.exit();
    }
  }

  private void serve() {
    channel.send(
        Json.map(
            "scalars",
            Readings.SCALARS,
            "functions",
            Readings.FUNCTIONS,
            "law_sections",
            Service.all().stream().map(Service::section).filter(LawSections::holds).toList(),
            "tiers",
            Stream.of(Tier.values()).map(Tier::key).toList()));
    while (true) {
      if (channel.receiveNumbers()) {
        step(channel.numbers());
      } else {
        Request request = channel.request();
        channel.send(Replies.to(() -> answer(request)));
      }
    }
  }

  /** Takes a run's number, the time to reach, and perhaps a command to give first. */
  private void step(double[] order) {
    double[] readings;
    try {
      SteppedRun run = run((long) order[0]);
      if (order.length > 2) {
        run.command(order[2]);
      }
      readings = run.advanceTo(order[1]);
    } catch (RuntimeException | Error e) {
      channel.send(Replies.failure(e));
      return;
    }
    channel.send(readings);
  }

  private Map<String, Object> answer(Request request) {
    // The client tells in passing what it has dropped. Runs and snapshots share one numbering.
    for (String dropped : request.all("dropped")) {
      long number = Long.parseLong(dropped);
      if (runs.remove(number) == null) {
        runs.values().forEach(run -> run.forget(number));
      }
    }
    return switch (request.verb) {
      case "run" -> job(request, Jobs::run);
      case "compare" -> job(request, Jobs::compare);
      case "score" -> job(request, Jobs::score);
      case "sweep" -> job(request, Jobs::sweep);
      case "start" -> start(request);
      default -> run(request.whole("run")).answer(request);
    };
  }

  private Map<String, Object> job(Request request, Function<Jobs, Map<String, Object>> job) {
    try (ClientLaw law = new ClientLaw(channel, request)) {
      parts.use(request.has("law") ? law : null);
      return job.apply(new Jobs(catalogs.with(request.all("plugin")), scenarios, request, law));
    } finally {
      parts.use(null);
    }
  }

  private Map<String, Object> start(Request request) {
    Stefan stefan = catalogs.with(request.all("plugin"));
    SteppedRun run = new SteppedRun(stefan, scenarios.posed(stefan, request));
    runs.put(request.whole("run"), run);
    return run.describe(request);
  }

  private SteppedRun run(long number) {
    SteppedRun run = runs.get(number);
    if (run == null) {
      throw new IllegalStateException("the run is closed");
    }
    return run;
  }
}
