package org.stefan.controllers.internal;

/**
 * The derivatives of P by d, at an anchor depth and a rounded phase. The latest are kept: a step
 * comes back to its phases in each round, and so does the same step a period later.
 */
final class Expansions {
  /** Adding this rounds a sine to 2^-24. */
  private static final double ROUNDER = 0x1.8p28;

  private static final int KEPT_BITS = 9;

  /** An entry is its key, the anchor, and eight derivatives: enough for six terms of the second. */
  private static final int STRIDE = 10;

  private static final int DERIVATIVES = 2;

  final double[] kept = new double[STRIDE << KEPT_BITS];
  final double spacing;
  final Harmonics harmonics;
  private final DepthTable table;

  Expansions(Harmonics harmonics) {
    this.harmonics = harmonics;
    table = new DepthTable(harmonics);
    spacing = table.spacing;
  }

  /** Rounds the sine or the cosine of a phase. */
  static double round(double value) {
    return value + ROUNDER - ROUNDER;
  }

  /** Returns where in {@link #kept} the derivatives begin, for a rounded sine and cosine. */
  int find(double sine, double cosine, int anchor) {
    double key = sine * 0x1p26 + cosine; // Exact, and never the 0 of an empty entry.
    long mixed = (Double.doubleToRawLongBits(key) + anchor) * 0x9E3779B97F4A7C15L;
    int entry = STRIDE * (int) (mixed >>> (Long.SIZE - KEPT_BITS));
    if (kept[entry] != key || kept[entry + 1] != anchor) {
      kept[entry] = key;
      kept[entry + 1] = anchor;
      double toCircle = 1.5 - 0.5 * (sine * sine + cosine * cosine);
      expand(toCircle * cosine, toCircle * sine, anchor, entry + DERIVATIVES);
    }
    return entry + DERIVATIVES;
  }

  /** Each pair of derivatives by d multiplies harmonic m by i q, where q = m ω / α. */
  private void expand(double cosine, double sine, int anchor, int to) {
    double[] row = table.row(anchor);
    int terms = table.terms(anchor);
    double fundamental = harmonics.frequency / harmonics.diffusivity;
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
    kept[to] = d0;
    kept[to + 1] = d1;
    kept[to + 2] = d2;
    kept[to + 3] = d3;
    kept[to + 4] = d4;
    kept[to + 5] = d5;
    kept[to + 6] = d6;
    kept[to + 7] = d7;
  }
}
