package org.stefan.input.internal.table;

import java.time.Instant;
import java.util.List;

/**
 * A column of times.
 *
 * @param seconds each row's time in the run
 * @param kind what the table counts in
 * @param origins the moment at which those are 0; several if the order of a date is unknown but
 *     does not matter within the table; none for plain numbers
 */
@SuppressWarnings("ArrayRecordComponent") // A long column, never compared.
record Times(double[] seconds, Times.Scale kind, List<Instant> origins) {
  /** What a table's times are tied to. */
  enum Scale {
    NUMBERS,
    /** Times of day, as on 1 January 1970. */
    CLOCK,
    DATES
  }
}
