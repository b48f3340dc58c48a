package org.stefan.input.internal.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The encodings of older Windows programs, which no file declares. Digits are the same in all of
 * them, so only headings, units and dates depend on the choice.
 */
public final class CodePages {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The pages that can be recognised, each with words that tables have in its language. */
  private static final List<Map.Entry<String, String>> TELLTALES =
      List.of(
          Map.entry("GBK", "[℃℉㎡]|°[CFK]|温度|时间|日期|热流|位置|厚度|\\d[年月]\\d|[(（](?:秒|分钟?|小时)"),
          Map.entry("windows-31j", "[℃㎡]|°[CFK]|温度|時[間刻]|日[時付]|熱流|位置|\\d[年月]\\d|[(（][秒分]"),
          Map.entry("x-windows-949", "[℃℉㎡²]|°[CFK]|온도|시간|날짜|일시|오[전후]|\\d[년월]|\\([초분]"),
          Map.entry("x-windows-950", "[℃℉㎡]|°[CFK]|溫度|時間|日期|[上下]午|\\d[年月]\\d|[(（][秒分]"),
          Map.entry("windows-1251", "(?iu)врем|темпер|дата|поток|°с|вт/м|\\((?:мин|сек|ч)\\)"));

  private static final List<String> OTHERS =
      List.of(
          "windows-1250", "windows-1253", "windows-1254", "windows-1257", "IBM850", "x-MacRoman");

  private CodePages() {}

  /** Decodes by the page in which the text shows most of its words, or else by the Western one. */
  static String decode(byte[] bytes) {
    Charset best = WESTERN;
    long highest = 0;
    for (Map.Entry<String, String> page : TELLTALES) {
      if (Charset.isSupported(page.getKey())) {
        Charset charset = Charset.forName(page.getKey());
        String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
        // The sample may end within a character.
        int broken = sample.indexOf('\uFFFD');
        boolean whole = broken < 0 || (bytes.length > SAMPLE_BYTES && broken > sample.length() - 2);
        long words = Pattern.compile(page.getValue()).matcher(sample).results().count();
        if (whole && words > highest) {
          highest = words;
          best = charset;
        }
      }
    }
    return new String(bytes, best);
  }

  /** Returns what a name looks like in a file whose code page was not recognised. */
  public static Stream<String> misread(String name) {
    if (name.chars().allMatch(c -> c <= '~')) {
      return Stream.of();
    }
    return Stream.concat(TELLTALES.stream().map(Map.Entry::getKey), OTHERS.stream())
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(page -> page.newEncoder().canEncode(name))
        .map(page -> new String(name.getBytes(page), WESTERN));
  }
}
