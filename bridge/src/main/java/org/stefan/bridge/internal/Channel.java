package org.stefan.bridge.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.stefan.results.internal.files.Json;

/**
 * Frames to and from the client: a kind, a length in bytes, and the content, all little-endian.
 * What is sent at every step goes as raw doubles, which keeps each bit and needs no parsing.
 */
final class Channel {
  /** The client has gone. */
  static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClosedException(IOException cause) {
      super(cause);
    }
  }

  /** Marks the start, since a JVM or its agents may have written to the stream before. */
  private static final String GREETING = "\0stefan\0";

  private static final byte TEXT = 'T';
  private static final byte NUMBERS = 'N';
  private static final int HEADER = 1 + Integer.BYTES;

  private final DataInputStream in;
  private final OutputStream out;
  private byte[] received = new byte[0];

  Channel(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = out;
    write(GREETING.getBytes(StandardCharsets.UTF_8));
  }

  /** Waits for a frame, and returns whether it holds {@link #numbers} or a {@link #request}. */
  boolean receiveNumbers() {
    try {
      byte kind = in.readByte();
      received = new byte[Integer.reverseBytes(in.readInt())];
      in.readFully(received);
      return kind == NUMBERS;
    } catch (IOException e) {
      throw new ClosedException(e);
    }
  }

  double[] numbers() {
    double[] numbers = new double[received.length / Double.BYTES];
    view(received).asDoubleBuffer().get(numbers);
    return numbers;
  }

  Request request() {
    return new Request(new String(received, StandardCharsets.UTF_8));
  }

  void send(double[] numbers) {
    byte[] content = new byte[numbers.length * Double.BYTES];
    view(content).asDoubleBuffer().put(numbers);
    send(NUMBERS, content);
  }

  void send(Map<String, ?> message) {
    send(TEXT, Json.compact(message).getBytes(StandardCharsets.UTF_8));
  }

  /** In one write, so that the client wakes once. */
  private void send(byte kind, byte[] content) {
    byte[] frame = new byte[HEADER + content.length];
    view(frame).put(kind).putInt(content.length).put(content);
    write(frame);
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void write(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new ClosedException(e);
    }
  }
}
