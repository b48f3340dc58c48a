package org.stefan.results.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.ResultFileException;
import org.stefan.results.internal.run.SummaryFields;
import org.stefan.simulation.Summary;

/**
 * {@code finished.csv}: the rows in the order of finishing. Each line ends in the CRC-32 of the
 * rest, so one that is half written or damaged is known, and its run is done again.
 */
public final class Journal implements AutoCloseable {
  static final String NAME = "finished.csv";

  private static final int CHECK_LENGTH = ",00000000".length();
  private static final int BLOCK = 1 << 16;
  private static final int LONGEST_LINE = 1 << 22;
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Path path;
  private final RandomAccessFile file;
  private final List<String> keys;
  private final List<String> fields;

  /** By run, where its line starts and how long it is without the check; 0 if there is none. */
  private final long[] starts;

  private final int[] lengths;
  private long end;
  private int count;
  private long synced = System.nanoTime();

  /** Opens the file, or starts it, and finds the rows that it holds. */
  Journal(Path path, int runs, List<String> keys, List<String> fields) {
    this.path = path;
    this.keys = keys;
    this.fields = fields;
    starts = new long[runs];
    lengths = new int[runs];
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      recover();
      if (end == 0) {
        append((header() + ",crc32\n").getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new ResultFileException(path, e);
    }
  }

  /** Returns the number of finished runs. */
  public int count() {
    return count;
  }

  /** Returns the runs that have no row, in order. */
  public IntStream missing() {
    return IntStream.range(0, lengths.length).filter(run -> lengths[run] == 0);
  }

  /** Hands a row to the system at once, where it survives this process. */
  public void add(int run, List<String> values, Summary summary) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(run);
    cells.addAll(values);
    Map<String, @Nullable Object> known = SummaryFields.of(summary);
    fields.forEach(field -> cells.add(known.get(field)));
    String line = CsvTable.line(cells);
    byte[] bytes = line.getBytes(UTF_8);
    long start = end;
    try {
      append((line + check(bytes, bytes.length) + "\n").getBytes(UTF_8));
      // A power cut then costs a few seconds of work at most.
      if (System.nanoTime() - synced > SYNC_NANOS) {
        file.getFD().sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      throw new ResultFileException(path, e);
    }
    note(run, start, bytes.length);
  }

  /** Writes the header and every row, in run order and without the checks. */
  void copyInOrder(OutputStream out) {
    try {
      out.write((header() + "\n").getBytes(UTF_8));
      for (int run = 0; run < starts.length; run++) {
        if (lengths[run] == 0) {
          throw new IllegalStateException("run " + run + " has no row");
        }
        byte[] line = new byte[lengths[run]];
        file.seek(starts[run]);
        file.readFully(line);
        out.write(line);
        out.write('\n');
      }
    } catch (IOException e) {
      throw new ResultFileException(path, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new ResultFileException(path, e);
    }
  }

  private String header() {
    return CsvTable.line(Stream.of(List.of("run"), keys, fields).flatMap(List::stream).toList());
  }

  private void append(byte[] bytes) throws IOException {
    file.seek(end);
    file.write(bytes);
    end += bytes.length;
  }

  private void recover() throws IOException {
    byte[] block = new byte[BLOCK];
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long offset = 0;
    for (int size = file.read(block); size > 0; offset += size, size = file.read(block)) {
      int from = 0;
      for (int i = 0; i < size; i++) {
        if (block[i] == '\n') {
          line.write(block, from, i - from);
          accept(line.toByteArray());
          line.reset();
          from = i + 1;
          end = offset + from;
        }
      }
      if (line.size() < LONGEST_LINE) {
        line.write(block, from, size - from);
      }
    }
    file.setLength(end);
  }

  private void accept(byte[] line) {
    int length = line.length - CHECK_LENGTH;
    if (length > 0 && check(line, length).equals(new String(line, length, CHECK_LENGTH, UTF_8))) {
      long run = 0;
      for (int i = 0; i < length && line[i] != ',' && run < starts.length; i++) {
        run = 10 * run + line[i] - '0';
      }
      if (run >= 0 && run < starts.length) {
        note((int) run, end, length);
      }
    }
  }

  private void note(int run, long start, int length) {
    if (lengths[run] == 0) {
      starts[run] = start;
      lengths[run] = length;
      count++;
    }
  }

  private static String check(byte[] line, int length) {
    CRC32 crc = new CRC32();
    crc.update(line, 0, length);
    return "," + HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
