package org.stefan.results.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The folder that one command writes into. Files bear a {@code .partial} name until {@link #commit}
 * moves them all into place, so that a failed command neither leaves half a file nor mixes its
 * files with an earlier run's. Every failure is a {@link ResultFileException}.
 */
public final class ResultFolder implements AutoCloseable {
  /** A sweep holds this file for as long as it works in the folder. */
  public static final String SWEEP_LOCK = "sweep.lock";

  private final Path path;
  private final boolean overwrite;
  private final boolean createdHere;
  private final List<Path> obsolete = new ArrayList<>();
  private final Map<String, PartialFile> pending = new LinkedHashMap<>();
  private boolean sweeping;

  private ResultFolder(Path path, boolean overwrite, boolean createdHere) {
    this.path = path;
    this.overwrite = overwrite;
    this.createdHere = createdHere;
  }

  /** Makes the first free one of {@code results/name}, {@code results/name-2} and so on. */
  public static ResultFolder fresh(Path workingDirectory, String name) {
    Path results = WorkingDirectory.locate(workingDirectory.resolve("results"));
    createFolders(results);
    String stem = folderName(name);
    for (int number = 1; ; number++) {
      Path candidate = results.resolve(number == 1 ? stem : stem + "-" + number);
      try {
        return new ResultFolder(Files.createDirectory(candidate), false, true);
      } catch (FileAlreadyExistsException taken) {
        // Creating is the test, so two commands started together never share a folder.
      } catch (IOException e) {
        throw new ResultFileException(candidate, e);
      }
    }
  }

  /**
   * Uses the user's folder, making it if it is missing.
   *
   * @param files all that the command will write, so that a refusal comes before the work
   */
  public static ResultFolder at(Path chosen, List<String> files, boolean overwrite) {
    Path folder = WorkingDirectory.locate(chosen);
    refuseLiveSweep(folder);
    return checked(folder, files, overwrite);
  }

  /** Does the same for the sweep that holds the folder. */
  public static ResultFolder ofSweep(Path folder, List<String> files) {
    ResultFolder own = checked(folder, files, true);
    own.sweeping = true;
    return own;
  }

  /** Refuses if one of these files in the folder is one of the command's inputs. */
  public static void spare(Path folder, List<String> files, Collection<Path> inputs) {
    for (String file : files) {
      Path target = folder.resolve(file);
      if (inputs.stream().anyMatch(input -> isSameFile(input, target))) {
        throw new ResultFileException(
            target, "it is an input of this command, and is never replaced; choose another folder");
      }
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isRegularFile(second) && Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }

  private static void refuseLiveSweep(Path folder) {
    if (HeldFile.isHeld(folder.resolve(SWEEP_LOCK), false)) {
      throw liveSweep(folder);
    }
  }

  /** Returns the refusal to enter a folder that a sweep holds. */
  public static ResultFileException liveSweep(Path folder) {
    return new ResultFileException(
        folder, "another sweep is running in it; wait for that one, or choose another folder");
  }

  private static ResultFolder checked(Path folder, List<String> files, boolean overwrite) {
    boolean missing = !Files.exists(folder);
    createFolders(folder);
    if (!Files.isWritable(folder)) {
      throw new ResultFileException(folder, "permission denied");
    }
    List<String> present = new ArrayList<>();
    for (String file : files) {
      Path target = folder.resolve(file);
      if (Files.isDirectory(target)) {
        throw new ResultFileException(target, "a folder of that name is in the way");
      }
      if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        present.add(file);
      }
    }
    if (!overwrite && !present.isEmpty()) {
      throw new ResultFileException(
          folder,
          "it already holds "
              + String.join(", ", present)
              + "; choose another folder, or add --overwrite");
    }
    PartialFile.removeAbandoned(folder, files);
    return new ResultFolder(folder, overwrite, missing);
  }

  public Path path() {
    return path;
  }

  /** Starts a file. The stream is buffered, and {@link #commit} closes it if the caller has not. */
  public OutputStream open(String name) {
    if (pending.containsKey(name)) {
      throw new IllegalStateException(name + " is already being written");
    }
    PartialFile file = PartialFile.create(path.resolve(name));
    pending.put(name, file);
    return file;
  }

  /** Writes a whole file in UTF-8. */
  public void write(String name, String text) {
    try (OutputStream out = open(name)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new ResultFileException(path.resolve(name), e);
    }
  }

  /** Has {@link #commit} remove a file, in the order of these calls and before all else. */
  public void remove(String name) {
    obsolete.add(path.resolve(name));
  }

  /** Gives every file written so far its real name, or else leaves the folder as it was. */
  public void commit() {
    // A full disk shows on closing: find that out before any earlier result is replaced.
    pending.values().forEach(PartialFile::release);
    if (!sweeping) {
      refuseLiveSweep(path);
    }
    if (overwrite) {
      pending.values().forEach(file -> obsolete.add(file.target));
    }
    Swap.replace(obsolete, pending.values());
    forget(true);
  }

  private void forget(boolean renamed) {
    pending.values().forEach(file -> file.discard(renamed));
    pending.clear();
    obsolete.clear();
  }

  /** Removes what was not committed, and the folder too if it was made for nothing. */
  @Override
  public void close() {
    forget(false);
    if (createdHere) {
      path.toFile().delete(); // Succeeds only on an empty folder.
    }
  }

  private static void createFolders(Path folder) {
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      throw new ResultFileException(folder, existing + " is a file, not a folder");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new ResultFileException(folder, e);
    }
  }

  /** A scenario's name is free text: keep what makes one visible path element on any system. */
  public static String folderName(String name) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < name.length() && safe.length() < 60; i++) {
      char c = name.charAt(i);
      boolean inner = !safe.isEmpty();
      if (Character.isLetterOrDigit(c) || c == '_' || (c == '.' && inner)) {
        safe.append(c);
      } else if (inner) {
        safe.append('-');
      }
    }
    return safe.isEmpty() ? "run" : safe.toString();
  }
}
