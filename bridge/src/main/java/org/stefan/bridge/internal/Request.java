package org.stefan.bridge.internal;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the client asks: a verb, then names and values in turn, with a zero byte between. */
final class Request {
  final String verb;

  private final ListMultimap<String, String> values = ArrayListMultimap.create();

  Request(String text) {
    List<String> words = Splitter.on('\0').splitToList(text);
    verb = words.get(0);
    for (int i = 1; i + 1 < words.size(); i += 2) {
      values.put(words.get(i), words.get(i + 1));
    }
  }

  List<String> all(String name) {
    return values.get(name);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  String text(String name) {
    return all(name).stream()
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is missing"));
  }

  long whole(String name) {
    return whole(name, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  int count(String name, int least, int most) {
    return (int) whole(name, least, most);
  }

  private long whole(String name, long least, long most) {
    String text = text(name);
    long value;
    try {
      value = Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " must be a whole number, not " + text, e);
    }
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + text);
    }
    return value;
  }

  /** Returns the values of each key that is named in {@code vary}. */
  Map<String, List<String>> varied() {
    Map<String, List<String>> varied = new LinkedHashMap<>();
    all("vary").forEach(key -> varied.put(key, all("vary " + key)));
    return varied;
  }
}
