package org.stefan.results.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final List<String> FILES = List.of("a.csv", "b.json");

  @TempDir Path root;

  @Test
  void freshFoldersAreNumberedAndStayUnderResults() {
    assertEquals(root.resolve("results/paper"), ResultFolder.fresh(root, "paper").path());
    assertEquals(root.resolve("results/paper-2"), ResultFolder.fresh(root, "paper").path());
    assertEquals(root.resolve("results/a-b"), ResultFolder.fresh(root, "../a/b").path());
    assertEquals(root.resolve("results/run"), ResultFolder.fresh(root, "").path());
  }

  @Test
  void filesArePartialUntilCommitted() throws IOException {
    Path out = root.resolve("new/out");
    try (ResultFolder folder = ResultFolder.at(out, FILES, false)) {
      folder.open("a.csv").write('x');
      folder.write("b.json", "°");
      assertEquals(List.of("a.csv.partial", "b.json.partial"), namesIn(out));
      folder.commit();
    }
    assertEquals(FILES, namesIn(out));
    assertEquals("x", Files.readString(out.resolve("a.csv")));
    assertEquals("°", Files.readString(out.resolve("b.json")));
  }

  @Test
  void anAbandonedFolderLeavesNothing() {
    try (ResultFolder folder = ResultFolder.fresh(root, "paper")) {
      folder.write("a.csv", "half");
    }
    assertEquals(List.of(), namesIn(root.resolve("results")));
  }

  @Test
  void earlierResultsGoOnlyWhenAskedAndOnlyOnCommit() throws IOException {
    Path earlier = Files.writeString(root.resolve("a.csv"), "old");
    assertRefused(
        root + ": it already holds a.csv; choose another folder, or add --overwrite",
        () -> ResultFolder.at(root, FILES, false));
    try (ResultFolder folder = ResultFolder.at(root, FILES, true)) {
      folder.write("a.csv", "new");
      assertEquals("old", Files.readString(earlier));
      folder.commit();
    }
    assertEquals("new", Files.readString(earlier));
  }

  @Test
  void ofTwoCommandsInOneFolderTheSecondToFinishIsRefused() throws IOException {
    try (ResultFolder first = ResultFolder.at(root, FILES, false);
        ResultFolder second = ResultFolder.at(root, FILES, false)) {
      first.write("a.csv", "first");
      second.write("a.csv", "second");
      first.commit();
      assertThrows(ResultFileException.class, second::commit);
    }
    assertEquals(List.of("a.csv"), namesIn(root));
    assertEquals("first", Files.readString(root.resolve("a.csv")));
  }

  @Test
  void ifOneFileCannotBeReplacedNoneIs() throws IOException {
    Path earlier = Files.writeString(root.resolve("a.csv"), "old");
    try (ResultFolder folder = ResultFolder.at(root, FILES, true)) {
      folder.write("a.csv", "new");
      folder.write("b.json", "new");
      Files.createDirectory(root.resolve("b.json"));
      assertThrows(ResultFileException.class, folder::commit);
    }
    assertEquals(FILES, namesIn(root));
    assertEquals("old", Files.readString(earlier));
  }

  @Test
  void whatAKilledCommandLeftGoesAndNothingElse() throws IOException {
    for (String name : List.of("a.csv.partial", "a.npz.2.partial", "mine.csv.partial")) {
      Files.createFile(root.resolve(name));
    }
    ResultFolder.at(root, FILES, false).close();
    assertEquals(List.of("mine.csv.partial"), namesIn(root));
  }

  @Test
  void whatIsInTheWayIsNamed() throws IOException {
    Path file = Files.createFile(root.resolve("file"));
    assertRefused(
        file.resolve("out") + ": " + file + " is a file, not a folder",
        () -> ResultFolder.at(file.resolve("out"), FILES, false));
    Path folder = Files.createDirectory(root.resolve("a.csv"));
    assertRefused(
        folder + ": a folder of that name is in the way", () -> ResultFolder.at(root, FILES, true));
  }

  @Test
  void anUnwritableFolderIsRefused() throws IOException {
    Path locked = Files.createDirectory(root.resolve("locked"));
    locked.toFile().setWritable(false);
    assumeFalse(Files.isWritable(locked), "this user may write anywhere");
    assertRefused(locked + ": permission denied", () -> ResultFolder.at(locked, FILES, false));
  }

  private static void assertRefused(String reason, Executable attempt) {
    assertEquals(
        "cannot write " + reason, assertThrows(ResultFileException.class, attempt).getMessage());
  }

  private static List<String> namesIn(Path folder) {
    return Arrays.stream(folder.toFile().list()).sorted().toList();
  }
}
