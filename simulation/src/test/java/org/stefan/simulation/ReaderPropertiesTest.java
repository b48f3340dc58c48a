package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.stefan.input.internal.table.Request;
import org.stefan.input.internal.table.TimeTable;

class ReaderPropertiesTest {
  private static final String PAPER = Scenario.paper().toYaml();
  private static final Request TWO_COLUMNS =
      new Request(
          new Request.Column("time", "", "", "s", List.of()),
          new Request.Column("value", "", "", "W/m²", List.of()),
          new Request.Format("", Request.Format.FIND, List.of("none"), 1),
          Request.Clock.USUAL);

  private static String damaged(String text, long seed) {
    Random random = new Random(seed);
    String marks = "\n\t ,;:.-+eE019\"'#&*!|>[]{}()%<?/\\−é";
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(
          at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
    }
    return damaged.toString();
  }

  @Property(seed = "1", tries = 200)
  void aTableReadsBackInAnyDress(
      @ForAll @Size(min = 1, max = 12) List<Integer> digits,
      @ForAll @IntRange(min = 0, max = 4) int dress,
      @ForAll @IntRange(min = 0, max = 5) int decimals,
      @ForAll boolean comma,
      @ForAll boolean titled) {
    String separator = List.of(",", ";", "\t", "  ", "|").get(dress);
    StringBuilder text = new StringBuilder(titled ? "Run 7, 3 May; rig B\n\n" : "");
    text.append("t" + separator + "q\n");
    for (int i = 0; i <= digits.size(); i++) {
      // The first row's 0.5 shows which mark is the decimal one.
      String cell =
          i == 0 ? "0.5" : BigDecimal.valueOf(digits.get(i - 1), decimals).toPlainString();
      cell = comma ? cell.replace('.', ',') : cell;
      text.append(i + separator + (comma && dress == 0 ? '"' + cell + '"' : cell) + "\n");
    }
    TimeTable table = TimeTable.read(text.toString(), TWO_COLUMNS);
    for (int i = 0; i < digits.size(); i++) {
      assertEquals(BigDecimal.valueOf(digits.get(i), decimals).doubleValue(), table.value(i + 1));
    }
  }

  @Property(seed = "2", tries = 600)
  void aDamagedTableIsFiniteOrRefused(@ForAll Random random, @ForAll boolean dated) {
    String clean =
        dated
            ? "t;q\n2025-01-01 10:00:00;1,5\n2025-01-01 10:00:01;2\n2025-01-01 10:00:02;3\n"
            : "Title\nt (s),q (kW/m2)\n0,1.5\n1,2e3\n2,-3\n";
    try {
      TimeTable table = TimeTable.read(damaged(clean, random.nextLong()), TWO_COLUMNS);
      assertTrue(Double.isFinite(table.value(0.5)));
    } catch (IllegalArgumentException refusal) {
      // A subclass would be a library's complaint, not one of ours.
      assertEquals(IllegalArgumentException.class, refusal.getClass(), refusal.toString());
    }
  }

  @Property(seed = "3", tries = 400)
  void aDamagedScenarioIsSavedFaithfullyOrRefused(@ForAll Random random) {
    Simulation simulation;
    try {
      simulation = Cases.STEFAN.prepare(Scenario.parse(damaged(PAPER, random.nextLong()), "odd"));
    } catch (InvalidScenarioException refusal) {
      assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
      return;
    }
    String saved = simulation.scenario().toYaml();
    assertEquals(saved, Cases.STEFAN.prepare(Scenario.parse(saved, "saved")).scenario().toYaml());
  }

  @Property(seed = "4", tries = 200)
  void anyTextSurvivesBeingSaved(@ForAll @StringLength(max = 20) String text) {
    Scenario scenario = Scenario.empty().with("map.value", text);
    assertEquals(text, Scenario.parse(scenario.toYaml(), "saved").get("map.value").orElseThrow());
  }
}
