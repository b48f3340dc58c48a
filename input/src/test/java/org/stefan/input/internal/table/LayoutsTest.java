package org.stefan.input.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Each table that is read holds one history: -10, -5 and -20 °C, at 0, 1 and 2 h. */
class LayoutsTest {
  private static void assertIsTheHistory(TimeTable table) {
    assertArrayEquals(new double[] {0, 3600, 7200}, table.times());
    assertArrayEquals(new double[] {-10, -5, -20}, table.values());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "read.txt", delimiterString = " ! ", quoteCharacter = '`')
  void givesTheHistory(String text, String keys, String note) {
    TimeTable table = Tables.read(text, keys);
    assertIsTheHistory(table);
    assertTrue(table.notes().toString().contains(note), table.notes().toString());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "refused.txt", delimiterString = " ! ", quoteCharacter = '`')
  void isRefusedWithItsCause(String text, String keys, String cause) {
    String message =
        String.valueOf(
            assertThrows(IllegalArgumentException.class, () -> Tables.read(text, keys))
                .getMessage());
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 时间（分钟）, 温度（℉）, 温度",
    "windows-31j, 時間(分), 温度(°F), 温度",
    "x-windows-949, 시간(분), 온도(℉), 온도",
    "x-windows-950, 時間(分), 溫度(℉), 溫度",
    "windows-1251, Время (мин), Температура (°F), Температура",
    "GBK, t (min), plate (°F), plate",
    "x-windows-949, t (min), plate (°F), plate",
    "x-windows-950, t (min), plate (°F), plate",
    "windows-31j, t (min), plate (°F), plate",
    "windows-1252, t (min), Größe (°F), Größe"
  })
  void aCodePageIsRecognised(
      String page, String time, String value, String name, @TempDir Path folder)
      throws IOException {
    String text = time + ",x," + value + "\r\n0,1,14\r\n60,1,23\r\n120,1,-4\r\n";
    Files.write(folder.resolve("log"), text.getBytes(Charset.forName(page)));
    assertIsTheHistory(
        Tables.read(new TableFiles(folder.resolve("case.yaml"), Map.of()), "value: " + name));
  }

  @Test
  void aRunThatNeverReachesItsTableIsRefusedThoughItHolds() {
    TimeTable late = Tables.read("5000,1¶6000,2", "outside: hold");
    assertTrue(late.shortfall(5000).orElseThrow().contains("never reaches the table"));
    assertTrue(late.shortfall(5001).isEmpty());
    TimeTable early = Tables.read("0,1¶60,2", "outside: hold, start: 60");
    assertTrue(early.shortfall(10).orElseThrow().contains("change start"));
  }

  @Test
  void aTableThatHoldsStartsAtItsFirstDateThoughTheValueIsMissing() {
    String text = "t,T¶2024-01-15T00:00,¶2024-01-15T01:00,1¶2024-01-15T02:00,2";
    assertArrayEquals(new double[] {3600, 7200}, Tables.read(text, "outside: hold").times());
  }

  @Test
  void aUsualCodeAmongItsLikeIsAValue() {
    assertEquals(999, Tables.read("0,950¶1,999¶2,1020", "").value(1));
    assertEquals(999, Tables.read("0,20¶1,999¶2,20", "missing: none").value(1));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-31, 00:00 01:00 03:00 04:00, an hour is missing before 2024-03-31 03:00 on line 3",
    "2024-10-27, 01:00 02:00 02:00 03:00, an hour is repeated before 2024-10-27 02:00 on line 3"
  })
  void daylightSavingIsNotedAndAZoneMendsIt(String day, String times, String note) {
    StringBuilder text = new StringBuilder();
    for (String time : times.split(" ", -1)) {
      text.append(day + " " + time + "," + text.length() + "¶");
    }
    assertTrue(Tables.read(text.toString(), "").notes().toString().contains(note));
    assertArrayEquals(
        new double[] {0, 3600, 7200, 10800},
        Tables.read(text.toString(), "zone: Europe/Berlin").times());
  }

  @Test
  void theNamesAreFoundAboveUnitsAndDetailsBesideAnIndex() {
    String text =
        ",epoch,Battery,Plate¶,,V,degF¶,,Smp,Smp¶1,920451600,12.6,32¶2,920453400,12.5,50¶";
    TimeTable table = Tables.read(text, "value: 4");
    assertArrayEquals(new double[] {0, 1800}, table.times());
    assertArrayEquals(new double[] {0, 10}, table.values());
  }

  @Test
  void aLongTableIsReadToItsEnd() {
    StringBuilder text = new StringBuilder("t,T¶");
    for (int i = 0; i <= 10_000; i++) {
      text.append(i).append(',').append(i == 9000 ? -9999 : i % 7).append('¶');
    }
    TimeTable table = Tables.read(text.toString(), "");
    assertEquals(10_000, table.times().length);
    assertTrue(table.notes().toString().contains("line 9002"), table.notes().toString());
  }
}
