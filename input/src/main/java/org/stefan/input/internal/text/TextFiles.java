package org.stefan.input.internal.text;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's bytes become text. */
public final class TextFiles {
  public static final int MEGABYTE = 1 << 20;

  private TextFiles() {}

  /**
   * Returns a file's {@linkplain #tidy tidy} text.
   *
   * @throws IllegalArgumentException with the cause, in words that follow the file's name
   */
  public static String read(Path file, int megabytes) {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException("is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(megabytes * MEGABYTE + 1);
      if (bytes.length > megabytes * MEGABYTE) {
        throw new IllegalArgumentException("is larger than the limit of " + megabytes + " MB");
      }
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IllegalArgumentException("cannot be read: permission denied", e);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot be read: " + e.getMessage(), e);
    }
  }

  private static String decode(byte[] bytes) {
    if (starts(bytes, 'P', 'K', 3, 4) || starts(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new IllegalArgumentException("is a workbook or an archive; save it as text or CSV");
    }
    String text = text(bytes);
    int nul = text.indexOf(0);
    if (nul >= 0 && !text.substring(nul).trim().isEmpty()) {
      throw new IllegalArgumentException("is not a text file");
    }
    return tidy(text);
  }

  private static String text(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0) || starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (starts(bytes, 0xFF, 0xFE) || starts(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero byte of each digit and Latin letter.
    int sample = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8 + 1) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Utf8.isWellFormed(bytes)
        ? new String(bytes, StandardCharsets.UTF_8)
        : CodePages.decode(bytes);
  }

  private static boolean starts(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Ends lines with LF, makes every kind of space plain, and drops what cannot be seen. */
  public static String tidy(String text) {
    if (text.chars().allMatch(c -> (c >= ' ' && c <= '~') || c == '\n' || c == '\t')) {
      return text;
    }
    StringBuilder tidy = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c >= ' ' && c <= '~') || c == '\n' || c == '\t') {
        tidy.append(c);
      } else if (c == '\r') {
        boolean more = text.startsWith("\n", i + 1) || text.startsWith("\r\n", i + 1);
        tidy.append(more ? "" : "\n");
      } else if (c == 0x85 || c == 0x2028 || c == 0x2029) {
        tidy.append('\n');
      } else if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        tidy.append(' ');
      } else if (Character.getType(c) != Character.FORMAT && c < 0xFFFE) {
        tidy.append(c);
      }
    }
    return tidy.toString();
  }
}
