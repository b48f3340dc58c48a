package org.stefan.results.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** Replaces a set of files by another, all or none: the old are set aside until the new are in. */
final class Swap {
  private record Move(Path from, Path to) {}

  private Swap() {}

  static synchronized void replace(List<Path> old, Collection<PartialFile> fresh) {
    Deque<Move> done = new ArrayDeque<>();
    Path blamed = Path.of("");
    try {
      for (Path file : old) {
        blamed = file;
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          done.push(move(file, spareName(file)));
        }
      }
      List<Move> setAside = List.copyOf(done);
      for (PartialFile file : fresh) {
        blamed = file.target;
        done.push(move(file.partial, file.target));
      }
      setAside.forEach(move -> PartialFile.remove(move.to));
    } catch (IOException e) {
      ResultFileException failure = new ResultFileException(blamed, e);
      for (Move move : done) {
        try {
          move(move.to, move.from);
        } catch (IOException again) {
          failure.addSuppressed(again);
        }
      }
      throw failure;
    }
  }

  /** Runs an action once any swap that has begun is over. */
  static synchronized void between(Runnable action) {
    action.run();
  }

  private static Move move(Path from, Path to) throws IOException {
    if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException("a folder of that name is in the way");
    }
    Files.move(from, to);
    return new Move(from, to);
  }

  /** Not a {@code .partial} name: after a power cut, this may be the only whole copy. */
  private static Path spareName(Path file) {
    for (int number = 1; ; number++) {
      Path spare = file.resolveSibling(file.getFileName() + "." + number + ".replaced");
      if (!Files.exists(spare, LinkOption.NOFOLLOW_LINKS)) {
        return spare;
      }
    }
  }
}
