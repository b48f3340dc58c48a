package org.stefan.results.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * An open file that other commands can see to be in use. The system drops the lock when its process
 * dies, so kill -9 leaves none behind.
 */
public final class HeldFile implements AutoCloseable {
  /** Closing any channel to a file drops this process's lock on it, so ours are never probed. */
  private static final Set<Path> OURS = new HashSet<>();

  /** Windows bars writing to what is locked, so the lock is on a byte beyond any content. */
  private static final long FAR = Long.MAX_VALUE - 1;

  private final Path key;
  private final FileChannel channel;

  private HeldFile(Path key, FileChannel channel) {
    this.key = key;
    this.channel = channel;
  }

  /** Opens a file for writing, unless another holds it. */
  public static synchronized Optional<HeldFile> take(Path file, OpenOption creation)
      throws IOException {
    Path key = key(file);
    if (OURS.contains(key)) {
      return Optional.empty();
    }
    FileChannel channel = FileChannel.open(file, creation, StandardOpenOption.WRITE);
    if (!lock(channel)) {
      channel.close();
      return Optional.empty();
    }
    OURS.add(key);
    return Optional.of(new HeldFile(key, channel));
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock(FAR, 1, false) != null;
    } catch (IOException noLocksHere) {
      // Some network disks have none. They must still take results.
      return true;
    }
  }

  /** Returns whether a live command holds a file; if that cannot be told, the given answer. */
  static synchronized boolean isHeld(Path file, boolean inDoubt) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      if (OURS.contains(key(file))) {
        return true;
      }
      try (FileChannel probe = FileChannel.open(file, StandardOpenOption.READ)) {
        return probe.tryLock(FAR, 1, true) == null;
      }
    } catch (IOException e) {
      return inDoubt;
    }
  }

  private static Path key(Path file) throws IOException {
    return file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(file.getFileName());
  }

  @Override
  public void close() throws IOException {
    synchronized (HeldFile.class) {
      if (channel.isOpen()) {
        OURS.remove(key);
      }
      channel.close();
    }
  }
}
