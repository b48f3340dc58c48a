package org.stefan.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The physics that a solver discretises, in SI units and °C. The near phase fills 0 &lt; x &lt; s
 * and the far phase, if there is one, s &lt; x &lt; L. With σ = +1 for melting and -1 for freezing:
 *
 * <pre>
 * ρ c T_t = (A k T_x)_x / A - h_s (T - T_a)
 * T(s) = T_m,   σ ρ ΔH s' = -k T_x(s-) + k T_x(s+) + q_f</pre>
 *
 * <p>Immutable: each refinement returns a new body.
 */
public final class Body {
  /** A way in which a body differs from the ideal one. A solver says which it supports. */
  public enum Feature {
    FAR_PHASE,
    FRONT_FLUX,
    SIDE_LOSS,
    CONVECTIVE_WALL,
    HEATER_LAG,
    HEATER_MASS,
    CURVATURE,
    VARIABLE_PROPERTIES,
    MELTING_RANGE,
    REGROWTH
  }

  /**
   * How one phase conducts and stores heat.
   *
   * @param conductivity k over the temperature, in W/(m K)
   * @param heatCapacity c over the temperature, in J/(kg K)
   * @param constant whether both are the same at every temperature
   */
  public record Properties(Curve conductivity, Curve heatCapacity, boolean constant) {
    /** Returns constant properties. */
    public static Properties of(double conductivity, double heatCapacity) {
      return new Properties(temperature -> conductivity, temperature -> heatCapacity, true);
    }
  }

  /**
   * The phase beyond the front.
   *
   * @param initialTemperature over the distance x from the wall, at t = 0
   * @param end the end at x = L
   */
  public record FarPhase(Properties properties, Curve initialTemperature, Boundary end) {}

  /**
   * Heat that leaves along the body, h_s (T - T_a) per volume.
   *
   * @param coefficient h_s, in W/(m³ K)
   * @param ambient T_a over time
   */
  public record SideLoss(double coefficient, Curve ambient) {}

  /**
   * A heater whose flux follows the command p: τ q' = p - q.
   *
   * @param time τ, in s
   * @param initialFlux q at t = 0, in W/m²
   */
  public record HeaterLag(double time, double initialFlux) {}

  /**
   * A heater with a temperature of its own: C T_h' = p - q, and q = h_c (T_h - T(0)).
   *
   * @param capacity C, in J/(m² K)
   * @param contact h_c, in W/(m² K)
   */
  public record HeaterMass(double capacity, double contact, double initialTemperature) {}

  private final Medium medium;
  private final double length;
  private final double initialInterface;
  private Properties nearPhase;
  private Geometry geometry = Geometry.PLANAR;
  private Boundary wall = Boundary.INSULATED;
  private @Nullable FarPhase farPhase;
  private @Nullable Curve frontFlux;
  private @Nullable SideLoss sideLoss;
  private @Nullable HeaterLag heaterLag;
  private @Nullable HeaterMass heaterMass;
  private double meltingRange;
  private final EnumSet<Feature> features = EnumSet.noneOf(Feature.class);

  private Body(Medium medium, double length, double initialInterface) {
    this.medium = medium;
    this.length = length;
    this.initialInterface = initialInterface;
    nearPhase = Properties.of(medium.material().conductivity(), medium.material().heatCapacity());
  }

  /** Returns the ideal body: planar, of one phase with constant properties, and without loss. */
  public static Body ideal(Medium medium, double length, double initialInterface) {
    return new Body(medium, length, initialInterface);
  }

  private Body copy(Feature feature, boolean present) {
    Body copy = new Body(medium, length, initialInterface);
    copy.nearPhase = nearPhase;
    copy.geometry = geometry;
    copy.wall = wall;
    copy.farPhase = farPhase;
    copy.frontFlux = frontFlux;
    copy.sideLoss = sideLoss;
    copy.heaterLag = heaterLag;
    copy.heaterMass = heaterMass;
    copy.meltingRange = meltingRange;
    copy.features.addAll(features);
    copy.features.remove(feature);
    if (present) {
      copy.features.add(feature);
    }
    return copy;
  }

  /** Returns this body with the near phase's properties, which at T_m are the medium's. */
  public Body withNearPhase(Properties properties) {
    Body copy = copy(Feature.VARIABLE_PROPERTIES, varies(properties, farPhase));
    copy.nearPhase = properties;
    return copy;
  }

  /** Returns this body with a second phase. */
  public Body withFarPhase(FarPhase phase) {
    Body copy = copy(Feature.VARIABLE_PROPERTIES, varies(nearPhase, phase));
    copy.features.add(Feature.FAR_PHASE);
    copy.farPhase = phase;
    return copy;
  }

  private static boolean varies(Properties near, @Nullable FarPhase far) {
    return !near.constant() || (far != null && !far.properties().constant());
  }

  /** Returns this body in another shape. */
  public Body withGeometry(Geometry shape) {
    Body copy = copy(Feature.CURVATURE, shape.power() > 0);
    copy.geometry = shape;
    return copy;
  }

  /** Returns this body with surroundings at the wall. The heater's flux is added to theirs. */
  public Body withWall(Boundary boundary) {
    Body copy =
        copy(Feature.CONVECTIVE_WALL, !boundary.held() && !boundary.equals(Boundary.INSULATED));
    copy.wall = boundary;
    return copy;
  }

  /** Returns this body with a flux q_f over time that reaches the front from beyond, in W/m². */
  public Body withFrontFlux(Curve flux) {
    Body copy = copy(Feature.FRONT_FLUX, true);
    copy.frontFlux = flux;
    return copy;
  }

  /** Returns this body with a loss along its length. */
  public Body withSideLoss(SideLoss loss) {
    Body copy = copy(Feature.SIDE_LOSS, true);
    copy.sideLoss = loss;
    return copy;
  }

  /** Returns this body with a heater that lags, in place of any other. */
  public Body withHeater(HeaterLag lag) {
    Body copy = copy(Feature.HEATER_MASS, false).copy(Feature.HEATER_LAG, true);
    copy.heaterLag = lag;
    copy.heaterMass = null;
    return copy;
  }

  /** Returns this body with a heater that has mass, in place of any other. */
  public Body withHeater(HeaterMass mass) {
    Body copy = copy(Feature.HEATER_LAG, false).copy(Feature.HEATER_MASS, true);
    copy.heaterLag = null;
    copy.heaterMass = mass;
    return copy;
  }

  /** Returns this body, which melts over a range about T_m, in K. It needs a far phase. */
  public Body withMeltingRange(double range) {
    Body copy = copy(Feature.MELTING_RANGE, range > 0);
    copy.meltingRange = range;
    return copy;
  }

  /** Returns this body of one phase, whose front waits to be born again once it has vanished. */
  public Body regrowing() {
    return copy(Feature.REGROWTH, true);
  }

  /** Returns how this body differs from the ideal one, which may have a held wall. */
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  /** Returns the near phase at T_m, and the direction of the phase change. */
  public Medium medium() {
    return medium;
  }

  /** Returns L, in m. */
  public double length() {
    return length;
  }

  /** Returns s(0) in m, which may be 0. */
  public double initialInterface() {
    return initialInterface;
  }

  public Properties nearPhase() {
    return nearPhase;
  }

  public Optional<FarPhase> farPhase() {
    return Optional.ofNullable(farPhase);
  }

  public Geometry geometry() {
    return geometry;
  }

  public Boundary wall() {
    return wall;
  }

  public Optional<Curve> frontFlux() {
    return Optional.ofNullable(frontFlux);
  }

  public Optional<SideLoss> sideLoss() {
    return Optional.ofNullable(sideLoss);
  }

  public Optional<HeaterLag> heaterLag() {
    return Optional.ofNullable(heaterLag);
  }

  public Optional<HeaterMass> heaterMass() {
    return Optional.ofNullable(heaterMass);
  }

  /** Returns the melting range in K, or 0 for a sharp front. */
  public double meltingRange() {
    return meltingRange;
  }
}
