package org.stefan.controllers.internal;

import java.util.Arrays;
import org.stefan.api.Phase;

/**
 * P(d, t + lead) as a Taylor polynomial in the distance from the nearest anchor depth. P obeys the
 * heat equation ∂P/∂t = α ∂²P/∂d², which gives every coefficient from a table row, and the flux
 * too.
 *
 * <p>An implicit step returns to the same few times, so the polynomials of the latest are kept.
 */
final class ProbeEnergy {
  private static final int KEPT = 8;

  /** Derivatives by d, from the zeroth: enough for six terms of ∂²P/∂d². */
  private static final int DERIVATIVES = 8;

  private final DepthTable table;
  private final double leadSine;
  private final double leadCosine;
  private final double perSpacing;
  private final double[][] derivatives = new double[KEPT][DERIVATIVES];
  private final double[] sines = new double[KEPT];
  private final double[] cosines = new double[KEPT];
  private final int[] anchors = new int[KEPT];
  private int latest;
  private int oldest;

  ProbeEnergy(DepthTable table, double leadAngle) {
    this.table = table;
    leadSine = Math.sin(leadAngle);
    leadCosine = Math.cos(leadAngle);
    perSpacing = 1 / table.spacing;
    Arrays.fill(sines, Double.NaN);
  }

  /** Returns P. */
  double value(Phase phase, double depth) {
    int anchor = (int) (depth * perSpacing + 0.5);
    return taylor(expansion(phase, anchor), 0, depth - anchor * table.spacing);
  }

  /** Returns ∂P/∂t + d' ∂P/∂d. */
  double totalDerivative(Phase phase, double depth, double depthSpeed) {
    int anchor = (int) (depth * perSpacing + 0.5);
    double[] terms = expansion(phase, anchor);
    double offset = depth - anchor * table.spacing;
    return table.harmonics.diffusivity * taylor(terms, 2, offset)
        + depthSpeed * taylor(terms, 1, offset);
  }

  private static double taylor(double[] d, int from, double x) {
    double x2 = x * x;
    double low = d[from] + x * d[from + 1];
    double middle = d[from + 2] * 0.5 + x * (1.0 / 6) * d[from + 3];
    double high = d[from + 4] * (1.0 / 24) + x * (1.0 / 120) * d[from + 5];
    return low + x2 * (middle + x2 * high);
  }

  private double[] expansion(Phase phase, int anchor) {
    double sine = phase.sine();
    double cosine = phase.cosine();
    for (int i = 1; i <= KEPT; i++) {
      int slot = (latest + i) & (KEPT - 1);
      if (sines[slot] == sine && cosines[slot] == cosine && anchors[slot] == anchor) {
        latest = slot;
        return derivatives[slot];
      }
    }
    latest = oldest;
    oldest = (oldest + 1) & (KEPT - 1);
    sines[latest] = sine;
    cosines[latest] = cosine;
    anchors[latest] = anchor;
    expand(
        cosine * leadCosine - sine * leadSine,
        sine * leadCosine + cosine * leadSine,
        anchor,
        derivatives[latest]);
    return derivatives[latest];
  }

  /** Each pair of derivatives by d multiplies harmonic m by i q, where q = m ω / α. */
  private void expand(double cosine, double sine, int anchor, double[] d) {
    double[] row = table.row(anchor);
    int terms = table.terms(anchor);
    double fundamental = table.harmonics.frequency / table.harmonics.diffusivity;
    double d0 = 0;
    double d1 = 0;
    double d2 = 0;
    double d3 = 0;
    double d4 = 0;
    double d5 = 0;
    double d6 = 0;
    double d7 = 0;
    double turnRe = cosine;
    double turnIm = sine;
    double q = 0;
    for (int at = 0; at < DepthTable.STRIDE * terms; at += DepthTable.STRIDE) {
      q += fundamental;
      double valueRe = row[at] * turnRe - row[at + 1] * turnIm;
      double valueIm = q * (row[at] * turnIm + row[at + 1] * turnRe);
      double slopeRe = row[at + 2] * turnRe - row[at + 3] * turnIm;
      double slopeIm = q * (row[at + 2] * turnIm + row[at + 3] * turnRe);
      double q2 = q * q;
      d0 += valueRe;
      d1 += slopeRe;
      d2 -= valueIm;
      d3 -= slopeIm;
      d4 -= q2 * valueRe;
      d5 -= q2 * slopeRe;
      d6 += q2 * valueIm;
      d7 += q2 * slopeIm;
      double nextRe = turnRe * cosine - turnIm * sine;
      turnIm = turnRe * sine + turnIm * cosine;
      turnRe = nextRe;
    }
    d[0] = d0;
    d[1] = d1;
    d[2] = d2;
    d[3] = d3;
    d[4] = d4;
    d[5] = d5;
    d[6] = d6;
    d[7] = d7;
  }
}
