package org.stefan.results.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Thins a run's temperature profiles in fixed memory, with no allocation per profile. Consecutive
 * profiles are averaged into between 1024 and 2048 buckets. An oscillation too fast for the buckets
 * fades to its mean, where taking every n-th profile would show a slow, false one. The first and
 * last profiles are kept as they are, and the front keeps its envelope.
 */
public final class FieldThinner {
  // A row is the time, the front's position, then the temperatures.
  static final int TIME = 0;
  static final int FRONT = 1;
  static final int TEMPERATURES = 2;

  private static final int BUCKETS = 2048;

  private final int width;
  private final double[] sums;
  private final double[] first;
  private final double[] last;
  private final SeriesThinner front = new SeriesThinner();
  private long profilesPerBucket = 1;
  private long count;

  /** For profiles of so many temperatures, equally spaced from the wall to the front inclusive. */
  public FieldThinner(int temperatures) {
    if (temperatures < 2) {
      throw new IllegalArgumentException("a profile needs two temperatures, not " + temperatures);
    }
    width = TEMPERATURES + temperatures;
    sums = new double[BUCKETS * width];
    first = new double[width];
    last = new double[width];
  }

  /**
   * Adds the next profile, unless part of it is not finite. The array may be reused. Give at least
   * eight a probing period: no thinning undoes aliasing in its input.
   */
  public void add(double time, double interfacePosition, double[] temperatures) {
    if (temperatures.length != width - TEMPERATURES) {
      throw new IllegalArgumentException(
          temperatures.length + " temperatures, not " + (width - TEMPERATURES));
    }
    double total = time + interfacePosition;
    for (double temperature : temperatures) {
      total += temperature;
    }
    if (!Double.isFinite(total)) {
      return;
    }
    if (count == BUCKETS * profilesPerBucket) {
      mergeNeighbours();
    }
    last[TIME] = time;
    last[FRONT] = interfacePosition;
    System.arraycopy(temperatures, 0, last, TEMPERATURES, temperatures.length);
    if (count == 0) {
      System.arraycopy(last, 0, first, 0, width);
    }
    int bucket = (int) (count++ / profilesPerBucket) * width;
    for (int i = 0; i < width; i++) {
      sums[bucket + i] += last[i];
    }
    front.add(time, interfacePosition);
  }

  int temperatures() {
    return width - TEMPERATURES;
  }

  SeriesThinner.Points front() {
    return front.points();
  }

  boolean averaged() {
    return profilesPerBucket > 1;
  }

  List<double[]> rows() {
    List<double[]> rows = new ArrayList<>();
    if (averaged()) {
      rows.add(first.clone());
    }
    for (int bucket = 0; bucket * profilesPerBucket < count; bucket++) {
      double members = (double) Math.min(profilesPerBucket, count - bucket * profilesPerBucket);
      double[] mean = new double[width];
      for (int i = 0; i < width; i++) {
        mean[i] = sums[bucket * width + i] / members;
      }
      rows.add(mean);
    }
    if (averaged() && rows.get(rows.size() - 1)[TIME] < last[TIME]) {
      rows.add(last.clone());
    }
    return rows;
  }

  private void mergeNeighbours() {
    for (int merged = 0; merged < sums.length / 2; merged += width) {
      for (int i = 0; i < width; i++) {
        sums[merged + i] = sums[2 * merged + i] + sums[2 * merged + width + i];
      }
    }
    Arrays.fill(sums, sums.length / 2, sums.length, 0);
    profilesPerBucket *= 2;
  }
}
