package org.stefan.input.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One history in random mixes of layouts. {@code -Dstefan.mixes=N} tries more of them. */
class MixedLayoutsTest {
  private static final int MIXES = Integer.getInteger("stefan.mixes", 200);

  @Test
  void eachMixGivesTheHistoryOrARefusalWhoseRemedyDoes(@TempDir Path folder) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < MIXES; seed++) {
      LoggerFile file = new LoggerFile(new Random(seed * 7919L));
      Files.write(folder.resolve("log"), file.bytes());
      TableFiles files = new TableFiles(folder.resolve("case.yaml"), Map.of());
      String context = "seed " + seed + ", {" + file.keys + "}\n" + file.text();
      TimeTable table;
      try {
        table = Tables.read(files, file.keys);
      } catch (IllegalArgumentException refusal) {
        refused++;
        String message = String.valueOf(refusal.getMessage());
        assertEquals(IllegalArgumentException.class, refusal.getClass(), context);
        assertTrue(
            file.remedies.keySet().stream().anyMatch(message::contains), message + "\n" + context);
        table = Tables.read(files, file.keys + String.join("", file.remedies.values()));
      }
      assertArrayEquals(file.seconds(), table.times(), context);
      assertArrayEquals(LoggerFile.CELSIUS, table.values(), context);
      assertEquals(
          file.hasGap, table.notes().toString().contains("left out"), table.notes() + context);
    }
    System.out.println(refused + " of " + MIXES + " mixes were refused until given their remedy");
    assertTrue(refused < MIXES / 3, refused + " were refused");
  }
}
