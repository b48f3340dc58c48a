import java.util.List;
import org.stefan.api.*;

/** The predictor, watched: stefan run --plugin Watchful.java --set controller.type=watchful */
public class Watchful extends StefanModule {
  static final Parameter<Double> STOP_AT = Parameter.number("stop_at", "m", "s ends the run here").orElse(0.85);

  @Override
  protected void configure() {
    Part<Controller> part = Part.of("watchful", "the predictor, with a log and a stop", setup -> new Watch(
        setup.part(Service.CONTROLLER, "predictor"),
        setup.signal("in_flight", "m", "heat that is sent and yet to arrive"),
        setup.get(STOP_AT)), STOP_AT);
    add(Service.CONTROLLER, part.wrapping("predictor"));
  }

  record Watch(Controller inner, Signal inFlight, double stopAt) implements ControllerWrapper {
    public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
      inFlight.set(now.heatInFlight());
      return inner.command(now, estimate, state, rate);
    }

    public List<Event> ownEvents() {
      Event far = Event.when("too-far", (now, state) -> now.interfacePosition() - stopAt);
      return List.of(far.stopping("the front passed controller.stop_at"));
    }
  }
}
